use super::*;
use crate::ring::tests::{check_ring_laws, check_vector_loops};
use crate::ring::{Field, FiniteField, Integers, Ring};
use crate::runtime::test;
use crate::upoly::tests::check_dense_field;

fn field(p: &str, degree: usize) -> Extension {
    let p = p.parse().unwrap();
    Extension::new(&p, &test(|rt| default_modulus(&p, degree, rt)))
}

fn random<F: FiniteField>(field: &F, rng: &mut fastrand::Rng) -> F::Elem {
    let coordinates: Vec<_> =
        (0..field.degree()).map(|_| Integers.pow_word(&rng.u64(..).into(), 3)).collect();
    field.with_coordinates(&coordinates)
}

#[test]
fn every_form_is_the_field_of_its_modulus() {
    let mut rng = fastrand::Rng::with_seed(1);
    let huge = "170141183460469231731687303715884105727";
    let binary = [1, 2, 8, 33, 63, 64, 65, 131].map(|degree| ("2", degree));
    let odd =
        [("3", 1), ("3", 2), ("3", 10), ("3", 21), ("3", 22), ("251", 2), ("32003", 4), ("2147483647", 2)];
    let crowded = [("3", 16), ("7", 8), ("7", 16), ("127", 8), ("1048573", 3), ("2147483647", 1)];
    let named = binary.into_iter().chain(odd).chain(crowded).chain([("4294967311", 2), (huge, 1), (huge, 2)]);
    let quadratic = [(3, 1 << 31), (7, 1 << 20), (101, 1 << 16), (65521, 1 << 20)].map(|(p, size)| {
        let extension = test(|rt| extension_of(&PrimeField::new(p), size, rt)).unwrap();
        assert!(matches!(extension, Extension::Word(WordField { form: word::Form::Quadratic(_), .. })));
        extension
    });
    for extension in named.map(|(p, degree)| field(p, degree)).chain(quadratic) {
        with_extension!(&extension, f => {
            let degree = f.degree();
            check_ring_laws(f, || random(f, &mut rng));
            check_vector_loops(f, || random(f, &mut rng));
            check_dense_field(f, if f.cost() > 100.0 { 20 } else { 140 });

            let element = random(f, &mut rng);
            assert_eq!(f.with_coordinates(&f.coordinates(&element)), element);
            assert_eq!(test(|rt| f.pow(&element, &f.order(), rt)), element);
            // Every digit is as large as it can be, and so is every unreduced sum.
            let full = vec![f.with_coordinates(&vec![(-1).into(); degree]); 3000];
            assert_eq!(f.dot(&full, &full), f.mul(&f.mul(&full[0], &full[0]), &f.integer(&3000.into())));
            if degree > 1 {
                let modulus: Vec<_> = f.modulus_coordinates().iter().map(|c| f.integer(c)).collect();
                let generator = f.with_coordinates(&[0.into(), 1.into()]);
                assert_eq!(f.dot(&modulus, &test(|rt| crate::upoly::powers(f, &generator, degree + 1, rt))), f.integer(&0.into()));
            }
        });
    }
}

#[test]
fn embeddings_are_homomorphisms_and_invertible() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (p, degree, size) in [
        ("2", 1, 100),
        ("2", 5, 1 << 20),
        ("3", 2, 500),
        ("3", 12, 1 << 30),
        ("101", 1, 1 << 20),
        ("5", 3, 1 << 18),
    ] {
        let Extension::Word(small) = field(p, degree) else { panic!("GF({p}^{degree}) fits a word") };
        with_extension!(&test(|rt| extension_of(&small, size, rt)).unwrap(), large => {
            let embedding = test(|rt| Embedding::new(&small, large, rt));
            let up = |element| embedding.up(&small, large, &element);
            assert!(large.size() >= size);
            assert_eq!(test(|rt| embedding.down(&small, large, &large.with_coordinates(&[0.into(), 1.into()]), rt)), None);
            for _ in 0..20 {
                let a = random(&small, &mut rng);
                let b = random(&small, &mut rng);
                assert_eq!(test(|rt| embedding.down(&small, large, &large.mul(&up(a), &up(b)), rt)), Some(small.mul(&a, &b)));
                assert_eq!(large.add(&up(a), &up(b)), up(small.add(&a, &b)));
            }
        });
    }
}

use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::Signed;

use super::*;

/// Primes at the edges of every reduction.
pub const PRIMES: [u64; 9] =
    [2, 3, 17, 32003, (1 << 31) - 1, (1 << 32) + 15, (1 << 50) - 27, (1 << 61) - 1, u64::MAX - 58];

/// Returns an integer of up to `max_bits` bits, often next to a power of two.
pub fn random_integer(rng: &mut Rng, max_bits: u64) -> Integer {
    const EDGES: [u64; 8] = [31, 32, 62, 63, 64, 126, 127, 128];
    let bits = if rng.bool() { EDGES[rng.usize(..8)].min(max_bits) } else { rng.u64(..=max_bits) };
    let power = Integers.pow_word(&2.into(), bits);
    let size = if rng.u8(..4) == 0 {
        &power + &rng.i32(-2..=1).into()
    } else {
        let limbs: Vec<_> = (0..=bits / 64).map(|_| rng.u64(..)).collect();
        Integer::from_magnitude(&limbs).mod_floor(&power)
    };
    if rng.bool() { -&size } else { size }
}

pub fn big(n: &Integer) -> BigInt {
    n.to_string().parse().unwrap()
}

#[test]
fn integers_agree_with_num_bigint() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..20_000 {
        let a = random_integer(&mut rng, 200);
        let b = random_integer(&mut rng, 130);
        let x = big(&a);
        let y = big(&b);
        // Through text, so that a result in the wrong form compares unequal.
        let same =
            |ours: Integer, theirs: BigInt| assert_eq!(ours, theirs.to_string().parse().unwrap(), "{a}, {b}");
        same(&a + &b, &x + &y);
        same(&a - &b, &x - &y);
        same(&a * &b, &x * &y);
        same(-&a, -&x);
        same(a.gcd(&b), x.gcd(&y));
        same(Integer::from_limbs(a.is_negative(), &a.to_limbs()).unwrap(), x.clone());
        assert_eq!((a.cmp(&b), a.bits(), a.is_negative()), (x.cmp(&y), x.bits(), x.is_negative()));
        assert_eq!((a.to_i64(), a.to_u64()), (i64::try_from(&x).ok(), u64::try_from(&x).ok()));
        assert_eq!(a.divide(&b).is_some(), !b.is_zero() && x.is_multiple_of(&y));
        if !b.is_zero() {
            same(a.div_floor(&b), x.div_floor(&y));
            same(a.mod_floor(&b), x.mod_floor(&y));
            same((&a * &b).divide(&b).unwrap(), x);
        }
    }
}

#[test]
fn rationals_agree_with_num_bigint() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..3000 {
        let [a, b, c, d] = [(); 4].map(|()| random_integer(&mut rng, 70));
        let (Ok(s), Ok(t)) = (Rational::new(a.clone(), b.clone()), Rational::new(c.clone(), d.clone()))
        else {
            continue;
        };
        let [a, b, c, d] = [a, b, c, d].each_ref().map(big);
        let same = |ours: Rational, numerator: BigInt, denominator: BigInt| {
            let n = big(ours.numerator());
            let d = big(ours.denominator());
            assert!(d.is_positive() && n.gcd(&d) == 1.into() && n * denominator == d * numerator);
        };
        same(Rationals.add(&s, &t), &a * &d + &c * &b, &b * &d);
        same(Rationals.sub(&s, &t), &a * &d - &c * &b, &b * &d);
        same(Rationals.mul(&s, &t), &a * &c, &b * &d);
        Rationals.divide(&s, &t).into_iter().for_each(|quotient| same(quotient, &a * &d, &b * &c));
    }
}

#[test]
fn prime_fields_agree_with_num_bigint() {
    let mut rng = Rng::with_seed(3);
    for (p, _) in PRIMES.into_iter().flat_map(|p| (0..1000).map(move |round| (p, round))) {
        let field = PrimeField::new(p);
        let residue = |n: BigInt| u64::try_from(n.mod_floor(&p.into())).unwrap();
        let m = random_integer(&mut rng, 200);
        let n = random_integer(&mut rng, 64);
        let a = field.integer(&m);
        let b = field.integer(&n);
        assert_eq!(field.add(&a, &b), residue(big(&m) + big(&n)));
        assert_eq!(field.sub(&a, &b), residue(big(&m) - big(&n)));
        assert_eq!(field.mul(&a, &b), residue(big(&m) * big(&n)));
        assert_eq!(field.integer(&field.balanced(a)), a);
        assert!(a == 0 || field.mul(&a, &field.invert(&a)) == 1);

        let vector: Vec<_> = (0..rng.usize(..70)).map(|_| p - 1 - rng.u64(..p.min(3))).collect();
        assert_eq!(field.dot(&vector, &vector), residue(vector.iter().map(|&v| BigInt::from(v) * v).sum()));
        let mut target = vector.clone();
        field.add_scaled(&mut target, &vector, &a);
        assert!(target.iter().zip(&vector).all(|(&t, &v)| t == residue(BigInt::from(v) * a + v)));
    }
}

/// Checks the laws of a commutative ring with exact division, on elements from `draw`.
pub fn check_ring_laws<R: Ring>(ring: &R, mut draw: impl FnMut() -> R::Elem) {
    for _ in 0..300 {
        let a = draw();
        let b = draw();
        let c = draw();
        assert_eq!(ring.add(&a, &b), ring.add(&b, &a));
        assert_eq!(ring.mul(&a, &b), ring.mul(&b, &a));
        assert_eq!(ring.add(&ring.add(&a, &b), &c), ring.add(&a, &ring.add(&b, &c)));
        assert_eq!(ring.mul(&ring.mul(&a, &b), &c), ring.mul(&a, &ring.mul(&b, &c)));
        assert_eq!(ring.mul(&a, &ring.sub(&b, &c)), ring.sub(&ring.mul(&a, &b), &ring.mul(&a, &c)));
        assert_eq!(ring.mul(&a, &ring.one()), a);
        assert!(ring.add(&a, &ring.neg(&a)).is_zero());
        assert_eq!(ring.pow_word(&a, 3), ring.mul(&a, &ring.mul(&a, &a)));
        assert_eq!(ring.divide(&ring.mul(&a, &b), &b), (!b.is_zero()).then_some(a));
    }
    assert!(ring.integer(&ring.characteristic()).is_zero());
}

/// Checks the tuned vector loops against their definitions.
pub fn check_vector_loops<F: Field>(field: &F, mut draw: impl FnMut() -> F::Elem) {
    for length in [0, 1, 3, 4, 17, 70] {
        let [a, b] = [length, length + 1].map(|length| (0..length).map(|_| draw()).collect::<Vec<_>>());
        let scales = [(); 3].map(|()| draw());
        let sum = |terms: &mut dyn Iterator<Item = F::Elem>| {
            terms.fold(F::Elem::default(), |s, t| field.add(&s, &t))
        };
        assert_eq!(field.dot(&a, &b), sum(&mut a.iter().zip(&b).map(|(a, b)| field.mul(a, b))));

        let mut scaled = a.clone();
        let mut combined = a.clone();
        let mut values = a.clone();
        let mut sums = vec![F::Elem::default(); 70];
        field.add_scaled(&mut scaled, &b, &scales[0]);
        field.recombine(&mut combined, &b, &scales);
        field.power_sums(&mut values, &b[..length], &mut sums);
        let term = |i: usize, k: u64| field.mul(&a[i], &field.pow_word(&b[i], k));
        for i in 0..length {
            assert_eq!(scaled[i], field.add(&a[i], &field.mul(&b[i], &scales[0])));
            assert_eq!(combined[i], field.dot(&scales, &[a[i].clone(), b[i].clone(), b[i + 1].clone()]));
            assert_eq!(values[i], term(i, 70));
        }
        for k in [0, 1, 63, 69] {
            assert_eq!(sums[k], sum(&mut (0..length).map(|i| term(i, k as u64))));
        }
    }
}

#[test]
fn every_ring_obeys_the_laws() {
    let mut rng = Rng::with_seed(4);
    check_ring_laws(&Integers, || random_integer(&mut rng, 130));
    check_ring_laws(&Rationals, || Rational::reduced(random_integer(&mut rng, 70), rng.i64(1..).into()));
    for field in PRIMES.map(PrimeField::new) {
        check_ring_laws(&field, || rng.u64(..field.modulus()));
        check_vector_loops(&field, || rng.u64(..field.modulus()));
        check_vector_loops(&field, || field.modulus() - 1);
    }
}

#[test]
fn primality_is_exact() {
    for n in 0..5000u64 {
        assert_eq!(is_prime(n), n >= 2 && (2..n).all(|d| n % d != 0), "{n}");
    }
    assert!(PRIMES.into_iter().all(is_prime));
    assert!(!is_prime(3_215_031_751) && !is_prime(3_825_123_056_546_413_051));
    for (p, root) in FOURIER_PRIMES {
        assert!(is_prime(p) && PrimeField::new(p).pow_word(&root, 1 << 31) == p - 1);
    }
}

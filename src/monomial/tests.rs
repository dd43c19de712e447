use std::cmp::Ordering;

use fastrand::Rng;
use num_bigint::BigInt;

use super::*;
use crate::ring::Integer;
use crate::ring::tests::{big, random_integer};

const ORDERS: [Order; 3] = [Order::Lex, Order::DegLex, Order::DegRevLex];

#[test]
fn the_worked_example_packs_as_in_flint() {
    let exponents = [2, 3, 4].map(Integer::from);
    let packed = ORDERS.map(|order| Layout::exact(3, order, 8).pack(&exponents)[0]);
    assert_eq!(packed, [0x02_03_04, 0x09_02_03_04, 0x09_04_03_02]);
    assert_eq!(ORDERS.map(|order| Layout::exact(3, order, 8).order_bits(0)), [0, 0, 0xff_ff_ff]);
}

#[test]
fn fields_widen_to_fill_their_words() {
    assert_eq!([1, 2, 3, 4].map(|n| Layout::new(n, Order::Lex).bits()), [64, 32, 21, 16]);
    for (fields, value_bits) in (1..40).flat_map(|n| (0..200).map(move |bits| (n, bits))) {
        let words = |bits| Layout::exact(fields, Order::Lex, bits).words();
        let least = (value_bits + 1).max(8);
        let expected = match least {
            ..=64 => (least..=64).take_while(|&bits| words(bits) == words(least)).last().unwrap(),
            _ => least.next_multiple_of(64),
        };
        assert_eq!(Layout::new(fields, Order::Lex).holding(value_bits as u64).bits(), expected);
    }
}

/// FLINT's rules, spelled out on one long integer.
fn reference(order: Order, bits: usize, exponents: &[Integer]) -> BigInt {
    let mut fields: Vec<_> = exponents.iter().map(big).collect();
    if order != Order::DegRevLex {
        fields.reverse();
    }
    if order != Order::Lex {
        fields.push(fields.iter().sum());
    }
    let start = |k: usize| {
        if bits <= 64 { k / (64 / bits) * 64 + k % (64 / bits) * bits } else { k * bits }
    };
    fields.into_iter().enumerate().map(|(k, field)| field << start(k)).sum()
}

fn compare(order: Order, a: &[Integer], b: &[Integer]) -> Ordering {
    let by_degree = a.iter().sum::<Integer>().cmp(&b.iter().sum());
    match order {
        Order::Lex => a.cmp(b),
        Order::DegLex => by_degree.then(a.cmp(b)),
        Order::DegRevLex => by_degree.then(b.iter().rev().cmp(a.iter().rev())),
    }
}

#[test]
fn packing_follows_flint_at_every_width() {
    let mut rng = Rng::with_seed(1);
    for (bits, order) in (8..=64).chain([128, 192]).flat_map(|bits| ORDERS.map(|order| (bits, order))) {
        for variables in 1..14 {
            let layout = Layout::exact(variables, order, bits);
            let room = if order == Order::Lex { bits - 2 } else { bits - 6 } as u64;
            let a: Vec<_> = (0..variables).map(|_| random_integer(&mut rng, room).abs()).collect();
            let mut b = a.clone();
            rng.shuffle(&mut b[variables / 2..]);
            let packed = layout.pack(&a);
            let other = layout.pack(&b);

            assert_eq!(big(&Integer::from_magnitude(&packed)), reference(order, bits, &a));
            assert_eq!(layout.unpack(&packed), a);
            assert_eq!(layout.compare(&packed, &other), compare(order, &a, &b));
            with_key!(layout, K => {
                let key = |words: &[u64]| K::load(words).xor(&K::order_mask(&layout));
                assert_eq!(key(&packed).cmp(&key(&other)), compare(order, &a, &b));
            });

            let mut quotient = packed.clone();
            Layout::divide(&mut quotient, &other);
            assert_eq!(layout.overflows(&quotient), a != b);

            let mut least = packed.clone();
            let mut greatest = packed.clone();
            layout.extend_bounds(
                &[packed.repeat(rng.usize(..300)), other.to_vec()].concat(),
                &mut least,
                &mut greatest,
            );
            let pairs = || a.iter().cloned().zip(b.iter().cloned());
            assert_eq!(layout.unpack(&least), pairs().map(|(a, b)| a.min(b)).collect::<Vec<_>>());
            assert_eq!(layout.unpack(&greatest), pairs().map(|(a, b)| a.max(b)).collect::<Vec<_>>());
        }
    }
}

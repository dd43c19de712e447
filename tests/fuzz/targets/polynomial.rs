#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| newtope_fuzz::polynomial(data));

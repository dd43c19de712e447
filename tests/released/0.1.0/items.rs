//! A use of every public item of release 0.1.0.

use newtope::*;

fn absolutefactor_field_poly(this: AbsoluteFactor) -> Polynomial { this.poly }
fn absolutefactor_field_minpoly(this: AbsoluteFactor) -> Polynomial { this.minpoly }
fn absolutefactor_field_conjugates(this: AbsoluteFactor) -> Integer { this.conjugates }
fn absolutefactor_field_multiplicity(this: AbsoluteFactor) -> Integer { this.multiplicity }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<AbsoluteFactor>() };

fn absolutefactors_unit<'a>(this: &'a AbsoluteFactors) -> &'a Polynomial { AbsoluteFactors::unit(this) }
fn absolutefactors_factors<'a>(this: &'a AbsoluteFactors) -> &'a [AbsoluteFactor] { AbsoluteFactors::factors(this) }
fn absolutefactors_generator<'a>(this: &'a AbsoluteFactors) -> &'a str { AbsoluteFactors::generator(this) }
fn absolutefactors_to_json(this: &AbsoluteFactors, options: &Options) -> Result<String> { AbsoluteFactors::to_json(this, options) }
fn absolutefactors_to_text(this: &AbsoluteFactors, options: &Options) -> Result<String> { AbsoluteFactors::to_text(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<AbsoluteFactors>() };

fn basering_integers() -> BaseRing { BaseRing::integers() }
fn basering_rationals() -> BaseRing { BaseRing::rationals() }
fn basering_prime_field(p: &Integer) -> Result<BaseRing> { BaseRing::prime_field(p) }
fn basering_with_modulus(description: &str, modulus: &str) -> Result<BaseRing> { BaseRing::with_modulus(description, modulus) }
fn basering_characteristic(this: &BaseRing) -> Integer { BaseRing::characteristic(this) }
fn basering_generator<'a>(this: &'a BaseRing) -> Option<&'a str> { BaseRing::generator(this) }
fn basering_width(this: &BaseRing) -> usize { BaseRing::width(this) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr>() {} has::<BaseRing>() };

fn canceltoken_new() -> CancelToken { CancelToken::new() }
fn canceltoken_cancel(this: &CancelToken) -> () { CancelToken::cancel(this) }
fn canceltoken_reset(this: &CancelToken) -> () { CancelToken::reset(this) }
fn canceltoken_is_cancelled(this: &CancelToken) -> bool { CancelToken::is_cancelled(this) }
const _: () = { const fn has<T: Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<CancelToken>() };

fn certificate_field_projection(this: Certificate) -> Vec<Vec<Integer>> { this.projection }
fn certificate_field_vertices(this: Certificate) -> Vec<Vec<Integer>> { this.vertices }
fn certificate_new(projection: Vec<Vec<Integer>>, vertices: Vec<Vec<Integer>>) -> Certificate { Certificate::new(projection, vertices) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Certificate>() };

const _: fn(Integer) -> Coefficient = Coefficient::Integer;
const _: fn(Rational) -> Coefficient = Coefficient::Rational;
const _: fn(Vec<Integer>) -> Coefficient = Coefficient::Extension;
const _: fn(Vec<Rational>) -> Coefficient = Coefficient::Algebraic;
fn coefficient_to_rational(this: &Coefficient) -> Option<Rational> { Coefficient::to_rational(this) }
const _: () = { const fn has<T: Clone + Eq + From<Integer> + From<Rational> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Coefficient>() };

const _: fn(&'static [i64]) -> Coefficients<'static> = Coefficients::Words;
const _: fn(&'static [i64], &'static [u64]) -> Coefficients<'static> = |sizes, limbs| Coefficients::Limbs { sizes, limbs };
const _: () = { const fn has<T: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Coefficients<'static>>() };

fn denominator_factors<'a>(this: &'a Denominator) -> &'a [ShiftedFactor] { Denominator::factors(this) }
fn denominator_expand(this: &Denominator, options: &Options) -> Result<Polynomial> { Denominator::expand(this, options) }
fn denominator_to_json(this: &Denominator, options: &Options) -> Result<String> { Denominator::to_json(this, options) }
fn denominator_to_text(this: &Denominator, options: &Options) -> Result<String> { Denominator::to_text(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Denominator>() };

fn error_kind(this: &Error) -> ErrorKind { Error::kind(this) }
fn error_position(this: &Error) -> Option<Position> { Error::position(this) }
const _: () = { const fn has<T: Clone + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Error>() };

const _: ErrorKind = ErrorKind::InvalidArgument;
const _: ErrorKind = ErrorKind::Parse;
const _: ErrorKind = ErrorKind::RingMismatch;
const _: ErrorKind = ErrorKind::DivisionByZero;
const _: ErrorKind = ErrorKind::InexactDivision;
const _: ErrorKind = ErrorKind::CompositeCharacteristic;
const _: ErrorKind = ErrorKind::ReducibleModulus;
const _: ErrorKind = ErrorKind::NotASquare;
const _: ErrorKind = ErrorKind::Cancelled;
const _: ErrorKind = ErrorKind::Interrupted;
const _: ErrorKind = ErrorKind::TimeLimit;
const _: ErrorKind = ErrorKind::MemoryLimit;
const _: ErrorKind = ErrorKind::SizeLimit;
const _: ErrorKind = ErrorKind::Undecided;
const _: ErrorKind = ErrorKind::Internal;
const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<ErrorKind>() };

const _: fn(&'static [i64]) -> Exponents<'static> = Exponents::Plain;
const _: fn(usize, &'static [u64]) -> Exponents<'static> = |bits, words| Exponents::Packed { bits, words };
const _: () = { const fn has<T: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Exponents<'static>>() };

fn facet_field_normal(this: Facet) -> Vec<Integer> { this.normal }
fn facet_field_offset(this: Facet) -> Integer { this.offset }
fn facet_field_vertices(this: Facet) -> Vec<usize> { this.vertices }
const _: () = { const fn has<T: Clone + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Facet>() };

fn factor_field_poly(this: Factor) -> Polynomial { this.poly }
fn factor_field_multiplicity(this: Factor) -> Integer { this.multiplicity }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Factor>() };

fn factors_unit<'a>(this: &'a Factors) -> &'a Polynomial { Factors::unit(this) }
fn factors_factors<'a>(this: &'a Factors) -> &'a [Factor] { Factors::factors(this) }
fn factors_to_json(this: &Factors, options: &Options) -> Result<String> { Factors::to_json(this, options) }
fn factors_to_text(this: &Factors, options: &Options) -> Result<String> { Factors::to_text(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Factors>() };

fn fraction_field_numerator(this: Fraction) -> Polynomial { this.numerator }
fn fraction_field_denominator(this: Fraction) -> Polynomial { this.denominator }
fn fraction_new(numerator: Polynomial, denominator: Polynomial) -> Fraction { Fraction::new(numerator, denominator) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Fraction>() };

fn integer_from_limbs(negative: bool, limbs: &[u64]) -> Result<Integer> { Integer::from_limbs(negative, limbs) }
fn integer_to_limbs(this: &Integer) -> Vec<u64> { Integer::to_limbs(this) }
fn integer_to_i64(this: &Integer) -> Option<i64> { Integer::to_i64(this) }
fn integer_to_u64(this: &Integer) -> Option<u64> { Integer::to_u64(this) }
fn integer_is_zero(this: &Integer) -> bool { Integer::is_zero(this) }
fn integer_is_negative(this: &Integer) -> bool { Integer::is_negative(this) }
const _: () = { const fn has<T: Clone + Default + Eq + From<i128> + From<i32> + From<i64> + From<u128> + From<u32> + From<u64> + From<usize> + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::iter::Sum<&'static Integer> + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr>() {} has::<Integer>() };
#[cfg(feature = "num-bigint")]
const _: () = { const fn has<T: From<&'static Integer>, U: TryFrom<&'static num_bigint::BigInt>>() {} has::<num_bigint::BigInt, Integer>() };
const _: () = { const fn has<T: std::ops::Add + std::ops::Mul + std::ops::Neg + std::ops::Sub>() {} has::<&'static Integer>() };
const _: () = { const fn has<T: From<Integer>>() {} has::<Rational>() };
const _: () = { const fn has<T: From<Integer>>() {} has::<Coefficient>() };

fn interpolation_new(ring: &Ring, degrees: &[u64], options: &Options) -> Result<Interpolation> { Interpolation::new(ring, degrees, options) }
fn interpolation_ring<'a>(this: &'a Interpolation) -> &'a Ring { Interpolation::ring(this) }
fn interpolation_points<'a>(this: &'a Interpolation) -> &'a [Vec<Coefficient>] { Interpolation::points(this) }
fn interpolation_result<'a>(this: &'a Interpolation) -> Option<&'a Polynomial> { Interpolation::result(this) }
fn interpolation_advance(this: &Interpolation, values: &[Coefficient], options: &Options) -> Result<Interpolation> { Interpolation::advance(this, values, options) }
const _: () = { const fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Interpolation>() };

const _: () = { const fn has<T: Clone + Iterator<Item = Result<Vec<Integer>, Error>> + Send + Sync + Unpin>() {} has::<LatticePoints>() };

const _: Method = Method::Auto;
const _: Method = Method::Heap;
const _: Method = Method::Array;
const _: Method = Method::Kronecker;
const _: Method = Method::Fps;
const _: Method = Method::Newton;
const _: Method = Method::Brown;
const _: Method = Method::Zippel;
const _: Method = Method::BerlekampMassey;
const _: Method = Method::Hensel;
const _: Method = Method::Subresultant;
const _: Method = Method::Polytope;
const _: Method = Method::Shadow;
const _: Method = Method::CantorZassenhaus;
const _: Method = Method::Berlekamp;
const _: Method = Method::Niederreiter;
const _: Method = Method::BrentZimmermann;
const _: Method = Method::Zassenhaus;
const _: Method = Method::VanHoeij;
const _: Method = Method::Wang;
const _: Method = Method::Kaltofen;
const _: Method = Method::Abramov;
const _: Method = Method::Barkatou;
const _: Method = Method::Valuations;
const _: Method = Method::CriticalPoints;
const _: Method = Method::Bivariate;
const _: Method = Method::Resultant;
const _: Method = Method::Factor;
const _: () = { const fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr>() {} has::<Method>() };

const fn options_new() -> Options { Options::new() }
fn options_threads(this: Options, threads: usize) -> Options { Options::threads(this, threads) }
fn options_seed(this: Options, seed: u64) -> Options { Options::seed(this, seed) }
fn options_method(this: Options, method: Method) -> Options { Options::method(this, method) }
fn options_time_limit(this: Options, limit: std::time::Duration) -> Options { Options::time_limit(this, limit) }
fn options_memory_limit(this: Options, bytes: usize) -> Options { Options::memory_limit(this, bytes) }
fn options_cancel_token(this: Options, token: CancelToken) -> Options { Options::cancel_token(this, token) }
fn options_poll(this: Options, should_stop: impl Fn() -> bool + Send + Sync + 'static) -> Options { Options::poll(this, should_stop) }
fn options_progress(this: Options, report: impl Fn(Progress) + Send + Sync + 'static) -> Options { Options::progress(this, report) }
const _: () = { const fn has<T: Clone + Default + Send + Sync + Unpin + std::fmt::Debug>() {} has::<Options>() };

const _: Order = Order::Lex;
const _: Order = Order::DegLex;
const _: Order = Order::DegRevLex;
const _: () = { const fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr>() {} has::<Order>() };

fn polynomial_absolute_factor(this: &Polynomial, options: &Options) -> Result<AbsoluteFactors> { Polynomial::absolute_factor(this, options) }
fn polynomial_is_absolutely_irreducible(this: &Polynomial, options: &Options) -> Result<bool> { Polynomial::is_absolutely_irreducible(this, options) }
fn polynomial_add(this: &Polynomial, other: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::add(this, other, options) }
fn polynomial_sub(this: &Polynomial, other: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::sub(this, other, options) }
fn polynomial_neg(this: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::neg(this, options) }
fn polynomial_mul(this: &Polynomial, other: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::mul(this, other, options) }
fn polynomial_pow(this: &Polynomial, exponent: u64, options: &Options) -> Result<Polynomial> { Polynomial::pow(this, exponent, options) }
fn polynomial_divide_exact(this: &Polynomial, divisor: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::divide_exact(this, divisor, options) }
fn polynomial_div_rem(this: &Polynomial, divisor: &Polynomial, options: &Options) -> Result<(Polynomial, Polynomial)> { Polynomial::div_rem(this, divisor, options) }
fn polynomial_sqrt(this: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::sqrt(this, options) }
fn polynomial_gcd_cofactors(this: &Polynomial, other: &Polynomial, options: &Options) -> Result<(Polynomial, Polynomial, Polynomial)> { Polynomial::gcd_cofactors(this, other, options) }
fn polynomial_gcd(this: &Polynomial, other: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::gcd(this, other, options) }
fn polynomial_content(this: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::content(this, options) }
fn polynomial_primitive_part(this: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::primitive_part(this, options) }
fn polynomial_from_arrays(ring: &Ring, exponents: Exponents<'_>, coefficients: Coefficients<'_>, options: &Options) -> Result<Polynomial> { Polynomial::from_arrays(ring, exponents, coefficients, options) }
fn polynomial_exponent_array(this: &Polynomial) -> Result<Vec<i64>> { Polynomial::exponent_array(this) }
fn polynomial_packed_bits(this: &Polynomial) -> usize { Polynomial::packed_bits(this) }
fn polynomial_packed_array(this: &Polynomial, bits: usize) -> Result<Vec<u64>> { Polynomial::packed_array(this, bits) }
fn polynomial_word_array(this: &Polynomial) -> Result<Vec<i64>> { Polynomial::word_array(this) }
fn polynomial_limb_arrays(this: &Polynomial) -> Result<(Vec<i64>, Vec<u64>)> { Polynomial::limb_arrays(this) }
fn polynomial_degree(this: &Polynomial, variable: &str) -> Result<Option<Integer>> { Polynomial::degree(this, variable) }
fn polynomial_coefficient_of(this: &Polynomial, variable: &str, power: &Integer, options: &Options) -> Result<Polynomial> { Polynomial::coefficient_of(this, variable, power, options) }
fn polynomial_derivative(this: &Polynomial, variable: &str, options: &Options) -> Result<Polynomial> { Polynomial::derivative(this, variable, options) }
fn polynomial_substitute(this: &Polynomial, images: &[(&str, &Polynomial)], options: &Options) -> Result<Polynomial> { Polynomial::substitute(this, images, options) }
fn polynomial_evaluate(this: &Polynomial, point: &[Polynomial], options: &Options) -> Result<Polynomial> { Polynomial::evaluate(this, point, options) }
fn polynomial_taylor_shift(this: &Polynomial, variable: &str, shift: &Polynomial, options: &Options) -> Result<Polynomial> { Polynomial::taylor_shift(this, variable, shift, options) }
fn polynomial_resultant(this: &Polynomial, other: &Polynomial, variable: &str, options: &Options) -> Result<Polynomial> { Polynomial::resultant(this, other, variable, options) }
fn polynomial_discriminant(this: &Polynomial, variable: &str, options: &Options) -> Result<Polynomial> { Polynomial::discriminant(this, variable, options) }
fn polynomial_from_terms(ring: &Ring, terms: impl IntoIterator<Item = (Coefficient, Vec<Integer>)>, options: &Options) -> Result<Polynomial> { Polynomial::from_terms(ring, terms, options) }
fn polynomial_constant(ring: &Ring, value: Coefficient, options: &Options) -> Result<Polynomial> { Polynomial::constant(ring, value, options) }
fn polynomial_to_constant(this: &Polynomial) -> Option<Coefficient> { Polynomial::to_constant(this) }
fn polynomial_convert(this: &Polynomial, ring: &Ring, options: &Options) -> Result<Polynomial> { Polynomial::convert(this, ring, options) }
fn polynomial_squarefree(this: &Polynomial, options: &Options) -> Result<Factors> { Polynomial::squarefree(this, options) }
fn polynomial_factor(this: &Polynomial, options: &Options) -> Result<Factors> { Polynomial::factor(this, options) }
fn polynomial_is_irreducible(this: &Polynomial, options: &Options) -> Result<bool> { Polynomial::is_irreducible(this, options) }
fn polynomial_interpolate(ring: &Ring, degrees: &[u64], black_box: impl FnMut(&[Coefficient]) -> Option<Coefficient>, options: &Options) -> Result<Polynomial> { Polynomial::interpolate(ring, degrees, black_box, options) }
fn polynomial_polytope_test(this: &Polynomial, options: &Options) -> Result<PolytopeTest> { Polynomial::polytope_test(this, options) }
fn polynomial_check_certificate(this: &Polynomial, certificate: &Certificate, options: &Options) -> Result<bool> { Polynomial::check_certificate(this, certificate, options) }
fn polynomial_polytope_svg(this: &Polynomial, options: &Options) -> Result<String> { Polynomial::polytope_svg(this, options) }
fn polynomial_qild_svg(this: &Polynomial, qild: &Qild, options: &Options) -> Result<String> { Polynomial::qild_svg(this, qild, options) }
fn polynomial_summands_svg(this: &Polynomial, options: &Options) -> Result<String> { Polynomial::summands_svg(this, options) }
fn polynomial_parse(ring: &Ring, text: &str, options: &Options) -> Result<Polynomial> { Polynomial::parse(ring, text, options) }
fn polynomial_parse_with_fractions(ring: &Ring, text: &str, options: &Options) -> Result<Polynomial> { Polynomial::parse_with_fractions(ring, text, options) }
fn polynomial_read(text: &str, options: &Options) -> Result<Polynomial> { Polynomial::read(text, options) }
fn polynomial_ring<'a>(this: &'a Polynomial) -> &'a Ring { Polynomial::ring(this) }
fn polynomial_len(this: &Polynomial) -> usize { Polynomial::len(this) }
fn polynomial_is_empty(this: &Polynomial) -> bool { Polynomial::is_empty(this) }
fn polynomial_is_one(this: &Polynomial) -> bool { Polynomial::is_one(this) }
fn polynomial_term(this: &Polynomial, index: usize) -> Option<Term> { Polynomial::term(this, index) }
fn polynomial_coefficient(this: &Polynomial, index: usize, options: &Options) -> Result<Option<Polynomial>> { Polynomial::coefficient(this, index, options) }
fn polynomial_terms<'a>(this: &'a Polynomial) -> impl Iterator<Item = Term> + 'a { Polynomial::terms(this) }
fn polynomial_to_text(this: &Polynomial, options: &Options) -> Result<String> { Polynomial::to_text(this, options) }
fn polynomial_to_json(this: &Polynomial, options: &Options) -> Result<String> { Polynomial::to_json(this, options) }
fn polynomial_newton_polytope(this: &Polynomial, options: &Options) -> Result<Polytope> { Polynomial::newton_polytope(this, options) }
fn polynomial_face_polynomial(this: &Polynomial, normal: &[Integer], options: &Options) -> Result<Polynomial> { Polynomial::face_polynomial(this, normal, options) }
fn polynomial_qild(this: &Polynomial, q: &str, parameters: &[&str], options: &Options) -> Result<Qild> { Polynomial::qild(this, q, parameters, options) }
fn polynomial_is_q_integer_linear(this: &Polynomial, q: &str, parameters: &[&str], options: &Options) -> Result<bool> { Polynomial::is_q_integer_linear(this, q, parameters, options) }
fn polynomial_dispersion_set(this: &Polynomial, other: &Polynomial, variable: &str, q: Option<&str>, options: &Options) -> Result<Vec<Integer>> { Polynomial::dispersion_set(this, other, variable, q, options) }
fn polynomial_roots(this: &Polynomial, options: &Options) -> Result<Roots> { Polynomial::roots(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Polynomial>() };

fn polytope_edge_sequence(this: &Polytope, options: &Options) -> Result<Vec<(Integer, [Integer; 2])>> { Polytope::edge_sequence(this, options) }
fn polytope_decompose(this: &Polytope, options: &Options) -> Result<Option<(Polytope, Polytope)>> { Polytope::decompose(this, options) }
fn polytope_summand_count(this: &Polytope, options: &Options) -> Result<Integer> { Polytope::summand_count(this, options) }
fn polytope_summands(this: &Polytope, options: &Options) -> Result<Summands> { Polytope::summands(this, options) }
fn polytope_from_points(points: &[Vec<Integer>], options: &Options) -> Result<Polytope> { Polytope::from_points(points, options) }
fn polytope_dimension(this: &Polytope) -> usize { Polytope::dimension(this) }
fn polytope_ambient_dimension(this: &Polytope) -> usize { Polytope::ambient_dimension(this) }
fn polytope_vertices<'a>(this: &'a Polytope) -> &'a [Vec<Integer>] { Polytope::vertices(this) }
fn polytope_edges<'a>(this: &'a Polytope) -> &'a [[usize; 2]] { Polytope::edges(this) }
fn polytope_equations<'a>(this: &'a Polytope) -> &'a [Vec<Integer>] { Polytope::equations(this) }
fn polytope_facets(this: &Polytope, options: &Options) -> Result<Vec<Facet>> { Polytope::facets(this, options) }
fn polytope_face(this: &Polytope, normal: &[Integer], options: &Options) -> Result<Polytope> { Polytope::face(this, normal, options) }
fn polytope_minkowski_sum(this: &Polytope, other: &Polytope, options: &Options) -> Result<Polytope> { Polytope::minkowski_sum(this, other, options) }
fn polytope_is_zonotope(this: &Polytope, options: &Options) -> Result<bool> { Polytope::is_zonotope(this, options) }
fn polytope_lattice_point_count(this: &Polytope, options: &Options) -> Result<Integer> { Polytope::lattice_point_count(this, options) }
fn polytope_lattice_points(this: &Polytope, options: &Options) -> Result<LatticePoints> { Polytope::lattice_points(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Polytope>() };

const _: fn(Certificate) -> PolytopeTest = PolytopeTest::Irreducible;
const _: PolytopeTest = PolytopeTest::NotIrreducible;
const _: PolytopeTest = PolytopeTest::Undecided;
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<PolytopeTest>() };

fn position_field_line(this: Position) -> usize { this.line }
fn position_field_column(this: Position) -> usize { this.column }
const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Position>() };

fn progress_field_stage(this: Progress) -> &'static str { this.stage }
fn progress_field_done(this: Progress) -> u64 { this.done }
fn progress_field_total(this: Progress) -> u64 { this.total }
const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Progress>() };

fn qild_split(this: &Qild, options: &Options) -> Result<Qild> { Qild::split(this, options) }
fn qild_content<'a>(this: &'a Qild) -> &'a Polynomial { Qild::content(this) }
fn qild_monomial<'a>(this: &'a Qild) -> &'a [Integer] { Qild::monomial(this) }
fn qild_rest<'a>(this: &'a Qild) -> &'a Polynomial { Qild::rest(this) }
fn qild_parts<'a>(this: &'a Qild) -> &'a [QildPart] { Qild::parts(this) }
fn qild_variables<'a>(this: &'a Qild) -> &'a [String] { Qild::variables(this) }
fn qild_variable<'a>(this: &'a Qild) -> &'a str { Qild::variable(this) }
fn qild_is_q_integer_linear(this: &Qild) -> bool { Qild::is_q_integer_linear(this) }
fn qild_to_json(this: &Qild, options: &Options) -> Result<String> { Qild::to_json(this, options) }
fn qild_to_text(this: &Qild, options: &Options) -> Result<String> { Qild::to_text(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Qild>() };

fn qildpart_direction<'a>(this: &'a QildPart) -> &'a [Integer] { QildPart::direction(this) }
fn qildpart_poly<'a>(this: &'a QildPart) -> &'a Polynomial { QildPart::poly(this) }
fn qildpart_factors<'a>(this: &'a QildPart) -> Option<&'a Factors> { QildPart::factors(this) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<QildPart>() };

fn rational_new(numerator: Integer, denominator: Integer) -> Result<Rational> { Rational::new(numerator, denominator) }
fn rational_numerator<'a>(this: &'a Rational) -> &'a Integer { Rational::numerator(this) }
fn rational_denominator<'a>(this: &'a Rational) -> &'a Integer { Rational::denominator(this) }
const _: () = { const fn has<T: Clone + Default + Eq + From<Integer> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Rational>() };
const _: () = { const fn has<T: From<Rational>>() {} has::<Coefficient>() };

fn recurrence_parse(text: &str, options: &Options) -> Result<Recurrence> { Recurrence::parse(text, options) }
fn recurrence_scalar(coefficients: &[Polynomial], right: &Polynomial, variable: &str, q: Option<&str>, options: &Options) -> Result<Recurrence> { Recurrence::scalar(coefficients, right, variable, q, options) }
fn recurrence_system(matrix: &[Vec<Fraction>], right: &[Fraction], variable: &str, q: Option<&str>, options: &Options) -> Result<Recurrence> { Recurrence::system(matrix, right, variable, q, options) }
fn recurrence_ring<'a>(this: &'a Recurrence) -> &'a Ring { Recurrence::ring(this) }
fn recurrence_variable<'a>(this: &'a Recurrence) -> &'a str { Recurrence::variable(this) }
fn recurrence_q<'a>(this: &'a Recurrence) -> Option<&'a str> { Recurrence::q(this) }
fn recurrence_is_system(this: &Recurrence) -> bool { Recurrence::is_system(this) }
fn recurrence_universal_denominator(this: &Recurrence, options: &Options) -> Result<Denominator> { Recurrence::universal_denominator(this, options) }
fn recurrence_rational_solutions(this: &Recurrence, options: &Options) -> Result<Solutions> { Recurrence::rational_solutions(this, options) }
fn recurrence_polynomial_solutions(this: &Recurrence, options: &Options) -> Result<Solutions> { Recurrence::polynomial_solutions(this, options) }
const _: () = { const fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Recurrence>() };

fn result<T>(value: Result<T>) -> std::result::Result<T, Error> { value }

fn ring_packed_words(this: &Ring, bits: usize) -> Result<usize> { Ring::packed_words(this, bits) }
fn ring_new(base: BaseRing, variables: &[impl AsRef<str>], order: Order) -> Result<Ring> { Ring::new(base, variables, order) }
fn ring_for_texts(base: BaseRing, texts: &[&str], order: Order, options: &Options) -> Result<Ring> { Ring::for_texts(base, texts, order, options) }
fn ring_split_names(list: &str) -> Result<Vec<String>> { Ring::split_names(list) }
fn ring_with_base(this: &Ring, base: BaseRing) -> Result<Ring> { Ring::with_base(this, base) }
fn ring_base<'a>(this: &'a Ring) -> &'a BaseRing { Ring::base(this) }
fn ring_variables<'a>(this: &'a Ring) -> &'a [String] { Ring::variables(this) }
fn ring_order(this: &Ring) -> Order { Ring::order(this) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr>() {} has::<Ring>() };

fn root_field_value(this: Root) -> Polynomial { this.value }
fn root_field_multiplicity(this: Root) -> Integer { this.multiplicity }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Root>() };

fn roots_roots<'a>(this: &'a Roots) -> &'a [Root] { Roots::roots(this) }
fn roots_to_json(this: &Roots, options: &Options) -> Result<String> { Roots::to_json(this, options) }
fn roots_to_text(this: &Roots, options: &Options) -> Result<String> { Roots::to_text(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Roots>() };

fn shiftedfactor_field_poly(this: ShiftedFactor) -> Polynomial { this.poly }
fn shiftedfactor_field_from(this: ShiftedFactor) -> Integer { this.from }
fn shiftedfactor_field_to(this: ShiftedFactor) -> Integer { this.to }
fn shiftedfactor_field_multiplicity(this: ShiftedFactor) -> Integer { this.multiplicity }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<ShiftedFactor>() };

fn solutions_size(this: &Solutions) -> usize { Solutions::size(this) }
fn solutions_basis<'a>(this: &'a Solutions) -> &'a [Vec<Fraction>] { Solutions::basis(this) }
fn solutions_particular<'a>(this: &'a Solutions) -> Option<&'a [Fraction]> { Solutions::particular(this) }
fn solutions_to_json(this: &Solutions, options: &Options) -> Result<String> { Solutions::to_json(this, options) }
fn solutions_to_text(this: &Solutions, options: &Options) -> Result<String> { Solutions::to_text(this, options) }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Solutions>() };

const _: () = { const fn has<T: Clone + Iterator<Item = Result<Polytope, Error>> + Send + Sync + Unpin>() {} has::<Summands>() };

fn term_field_coefficient(this: Term) -> Coefficient { this.coefficient }
fn term_field_exponents(this: Term) -> Vec<Integer> { this.exponents }
const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} has::<Term>() };

fn call_decode(bytes: &[u8]) -> Result<std::borrow::Cow<'_, str>> { decode(bytes) }

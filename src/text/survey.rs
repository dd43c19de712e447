//! What a text holds, found before it is evaluated: its names, its moduli and its unknown function.

use std::borrow::Cow;
use std::collections::BTreeMap;

use hashbrown::HashSet;

use super::frame::Domain;
use super::lexer::{Token, is_function};
use super::names::{MAX_VARIABLES, too_many_variables};
use super::tree::{Base, Exponent, Factor, Node};
use super::{Dialect, Names, Parser, exponential, natural_order, split_exponential, syntax};
use crate::runtime::{Buffer, Result, Runtime, sort_compactly_by};

/// The names of the imaginary unit in Maple and SymPy, Julia, FORM and Maxima.
const IMAGINARY_UNITS: [&str; 4] = ["I", "im", "i_", "%i"];
/// A longer name is not searched for other names.
const MAX_JOINED_BYTES: usize = 16;
/// A field has two moduli at most, so this many spellings of them means that some disagree.
const MAX_MODULI: usize = 16;

fn sorted(names: HashSet<Cow<str>>) -> Vec<String> {
    let mut names: Vec<_> = names.into_iter().map(Cow::into_owned).collect();
    sort_compactly_by(&mut names, |a, b| natural_order(a, b));
    names
}

fn insert<'a>(names: &mut HashSet<Cow<'a, str>>, name: Cow<'a, str>) -> Result<()> {
    names.insert(name);
    if names.len() > MAX_VARIABLES { Err(too_many_variables()) } else { Ok(()) }
}

/// The distinct names in polynomials, in their natural order. A text counts up to its first fault,
/// which is left for the parser to report.
pub fn names(texts: &[&str], rt: &Runtime) -> Result<Vec<String>> {
    let mut names = HashSet::new();
    for text in texts {
        let (_, mut lexer) = Dialect::Polynomial.enter(text);
        while let Some(token) = lexer.advance().ok().filter(|&token| token != Token::End) {
            rt.tick(1)?;
            if token == Token::Name {
                rt.report("reading names", lexer.start(), text.len());
                let name = lexer.name();
                if name != "Mod" || !lexer.looks_ahead_to(Token::Open) {
                    insert(&mut names, name)?;
                }
            }
        }
    }
    Ok(sorted(names))
}

/// Notes each undeclared name that was probably not meant as a variable.
pub fn note_doubtful(names: &Names, rt: &Runtime) {
    for name in names.list() {
        if IMAGINARY_UNITS.contains(&&**name) {
            rt.note(format!(
                "{name} is read as a variable; for the imaginary unit, use the ring QQ({name}^2 + 1)"
            ));
        } else if name.starts_with("O[") {
            rt.note(format!(
                "{name} is read as a variable; to drop the order term of a series, apply Normal first"
            ));
        } else if let Some(factors) = joined(name, names).filter(|factors| factors.len() > 1) {
            let product = factors.join("*");
            rt.note(format!(
                "{name} is read as one variable; for a product, write {product} or declare the variables"
            ));
        }
    }
}

/// Other names that make up `name`, where a single letter may have its exponent after it.
fn joined(name: &str, names: &Names) -> Option<Vec<String>> {
    if name.len() > MAX_JOINED_BYTES {
        return None;
    }
    let mut factors = Vec::new();
    let mut rest = name;
    while !rest.is_empty() {
        let is_other =
            |&end: &usize| end < name.len() && rest.get(..end).is_some_and(|start| names.knows(start));
        let (factor, after) = rest.split_at((1..=rest.len()).rfind(is_other)?);
        let digits = if factor.chars().count() == 1 {
            after.bytes().take_while(u8::is_ascii_digit).count()
        } else {
            0
        };
        factors.push(if digits == 0 { factor.into() } else { format!("{factor}^{}", &after[..digits]) });
        rest = &after[digits..];
    }
    Some(factors)
}

/// What a polynomial says of its own ring: each distinct modulus of a `Mod(value, modulus)`, and the
/// domain of a `Poly(...)`. Each comes with its offset.
pub fn moduli<'a>(text: &'a str, rt: &Runtime) -> Result<Vec<(Domain<'a>, usize)>> {
    /// An open round bracket.
    enum Open {
        Plain,
        Value,
        ModulusFrom(usize),
    }

    let (frame, mut lexer) = Dialect::Polynomial.enter(text);
    let mut found = Vec::from_iter(frame.domain);
    if !text.contains("Mod") {
        return Ok(found);
    }
    let mut brackets = Buffer::new();
    let mut follows_mod = false;
    while let Some(token) = lexer.advance().ok().filter(|&token| token != Token::End) {
        rt.tick(1)?;
        match (token, brackets.last_mut()) {
            (Token::Open, _) => brackets.push(if follows_mod { Open::Value } else { Open::Plain }, rt)?,
            (Token::Comma, Some(open @ Open::Value)) => *open = Open::ModulusFrom(lexer.end()),
            (Token::Close, _) => {
                if let Some(Open::ModulusFrom(start)) = brackets.pop() {
                    let modulus = text[start..lexer.start()].trim();
                    if !found
                        .iter()
                        .any(|known| matches!(known.0, Domain::Modulus(other) if other == modulus))
                    {
                        found.push((Domain::Modulus(modulus), start));
                    }
                }
            }
            _ => {}
        }
        if found.len() > MAX_MODULI {
            return Err(lexer.error("the moduli disagree: a polynomial has one field of coefficients"));
        }
        follows_mod = token == Token::Name && lexer.name() == "Mod";
    }
    Ok(found)
}

/// How a name occurs in an equation.
#[derive(Default)]
struct Uses {
    first: usize,
    is_called: bool,
    is_alone: bool,
    /// Whether square brackets after it hold more than numbers, as in `a[n]`.
    is_subscripted: bool,
}

/// The unknown of an equation: the one name that a round bracket always follows, or failing that the
/// one with an argument in square brackets.
pub fn unknown(text: &str, rt: &Runtime) -> Result<String> {
    let (_, mut lexer) = Dialect::Equation { unknown: None }.enter(text);
    let mut names = BTreeMap::<String, Uses>::new();
    if lexer.advance()? == Token::End {
        return Err(lexer.error("the input is empty"));
    }
    while lexer.token() != Token::End {
        rt.tick(8)?;
        let first = lexer.start();
        let name = (lexer.token() == Token::Name).then(|| lexer.name());
        let next = lexer.advance()?;
        let Some(name) = name else { continue };
        if is_function(&name) && matches!(next, Token::Open | Token::OpenSquare) {
            return Err(
                syntax(format!("the function call {name}(...) is not a rational function")).at(text, first)
            );
        }
        let (stem, index) = name.split_once('[').filter(|_| name.ends_with(']')).unwrap_or((&name, ""));
        let is_subscripted =
            next == Token::OpenSquare || stem != "Subscript" && index.contains(char::is_alphabetic);
        let key = if is_subscripted { stem } else { &name };
        let uses = names.entry(key.into()).or_insert(Uses { first, ..Uses::default() });
        uses.is_subscripted |= is_subscripted;
        uses.is_called |= !is_subscripted && next == Token::Open;
        uses.is_alone |= !is_subscripted && next != Token::Open;
        if names.len() > MAX_VARIABLES {
            return Err(too_many_variables());
        }
    }
    let mut names: Vec<_> = names.into_iter().collect();
    names.sort_by_key(|name| name.1.first);
    let having = |wanted: fn(&Uses) -> bool| names.iter().filter(|name| wanted(&name.1)).collect::<Vec<_>>();
    let mut unknowns = having(|uses| uses.is_called && !uses.is_alone);
    if unknowns.is_empty() {
        unknowns = having(|uses| uses.is_subscripted && !uses.is_alone);
    }
    match unknowns[..] {
        [(name, _)] => Ok(name.clone()),
        [] => Err(syntax(match having(|uses| uses.is_called || uses.is_subscripted).first() {
            Some((name, _)) => format!("there is no unknown function: {name} also occurs without an argument"),
            None => "there is no unknown function, such as y in y(x + 1) = x*y(x)".into(),
        })),
        [(first, _), (second, uses), ..] => Err(syntax(format!(
            "there are two unknown functions, {first} and {second}: write a product with '*', and a system with a matrix"
        ))
        .at(text, uses.first)),
    }
}

/// The variables of an equation in their natural order: its names, and a `q^n` for each name n in an
/// exponent of a name q.
pub fn variables(text: &str, unknown: &str, rt: &Runtime) -> Result<Vec<String>> {
    let mut parser = Parser::new(text, Dialect::Equation { unknown: Some(unknown) }, rt)?;
    let mut names = HashSet::new();
    loop {
        let (base, exponent) = match parser.next()? {
            Node::Factor(Factor { base: Base::Name(base), exponent, .. }) => (base, exponent),
            Node::End => return Ok(sorted(names)),
            _ => continue,
        };
        if let Exponent::Follows = exponent {
            let is_index = |index: &str| split_exponential(&exponential(&base, index)).is_some();
            for (index, _) in super::exponent::evaluate(exponent, false, &mut parser, is_index, rt)?.multiples
            {
                insert(&mut names, exponential(&base, &index).into())?;
            }
        }
        insert(&mut names, base)?;
    }
}

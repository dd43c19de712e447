//! The syntax tree of an expression.
//!
//! ```text
//! text     = sum [ "=" sum ]
//! sum      = term+
//! term     = sign factor+
//! factor   = base [ "^" exponent ]
//! base     = number | name | "(" sum ")" | name "(" sums ")" | "[" sums "]"
//! exponent = sign factor
//! ```
//!
//! The tree is flat: it is the sequence of its nodes, each after its children. So neither the parser nor
//! an evaluator recurses, and a text of a million terms is evaluated without its tree ever being held.
//! `-3*(x + 1)^2` is `Factor(3) Open Factor(x) Term Factor(1) Term Factor(Bracket^2) Term(-) End`.

use std::borrow::Cow;

use crate::ring::Integer;

#[derive(Debug)]
pub enum Node<'a> {
    /// The sums within a bracket follow, up to the factor whose base is [`Base::Bracket`].
    Open(Bracket<'a>),
    /// A factor of the current term.
    Factor(Factor<'a>),
    /// The factors since the last term make a term of the current sum.
    Term {
        is_negative: bool,
    },
    /// The current sum is an argument or an entry, and another follows.
    Comma,
    /// The current sum is the left side, and the right one follows.
    Equals,
    End,
}

#[derive(Debug)]
pub enum Bracket<'a> {
    Round,
    /// The arguments of the function with this name.
    Call(Cow<'a, str>),
    List,
}

#[derive(Debug)]
pub struct Factor<'a> {
    pub base: Base<'a>,
    pub exponent: Exponent,
    /// Whether the factor follows a `/`.
    pub is_divisor: bool,
}

#[derive(Debug)]
pub enum Base<'a> {
    Number(Integer),
    /// A name in its printed spelling.
    Name(Cow<'a, str>),
    /// The innermost open bracket, which closes here.
    Bracket,
}

#[derive(Debug)]
pub enum Exponent {
    /// A bare integer, which is 1 where no exponent is written.
    Literal(Integer),
    /// The nodes that follow are the exponent: one term of one factor.
    Follows,
}

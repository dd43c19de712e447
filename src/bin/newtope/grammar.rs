//! The commands, with their own arguments and help.

use clap::{Args, Subcommand};
use newtope::Integer;

use crate::arguments::{One, Two, Variable};

#[derive(Subcommand)]
pub enum Command {
    /// The q-integer linear decomposition: content * monomial * rest * parts
    #[command(after_help = "Examples:
  newtope qild '(q*x*y^2 - 1)*(x + y + q)'
  newtope qild '(1 - a*t*x/y)*(x + y + 1)' --q t --params a --json
  newtope qild 'q*x*y + x + y + 1' --test

Methods: shadow")]
    Qild {
        #[command(flatten)]
        input: One,
        /// The name of q
        #[arg(long, default_value = "q", value_name = "NAME")]
        q: String,
        /// Further variables that belong to the coefficients
        #[arg(long, default_value = "", hide_default_value = true, value_name = "a,b")]
        params: String,
        /// Only say whether every factor is q-integer linear
        #[arg(long)]
        test: bool,
    },
    /// Multiply out an expression
    #[command(after_help = "Examples:
  newtope expand '(x + 1/2)^3'
  newtope expand '(x + y)^7' --ring 'GF(7)'

Methods: heap, array, kronecker; for powers also fps")]
    Expand(One),
    /// The quotient F / G
    #[command(after_help = "Examples:
  newtope divide 'x^3 - y^3' 'x - y'
  newtope divide 'x^3 + y^3' 'x - y' --remainder

Methods: heap, array, kronecker")]
    Divide {
        #[command(flatten)]
        inputs: Two,
        /// Allow a remainder, and print it on a second line
        #[arg(long)]
        remainder: bool,
    },
    /// The greatest common divisor
    #[command(after_help = "Examples:
  newtope gcd 'x^2 - y^2' 'x^3 - y^3'
  newtope gcd 'x^2 + a' 'x^3 + 1' --ring 'GF(2^2)' --modulus 'a^2+a+1' --cofactors

Methods: brown, zippel, bma, hensel, subresultant")]
    Gcd {
        #[command(flatten)]
        inputs: Two,
        /// Also print F and G over it, a line each
        #[arg(long)]
        cofactors: bool,
    },
    /// The square-free factorisation
    #[command(after_help = "Example:
  newtope squarefree '2*y^3 - 3*x*y^2 + x^3'

Methods: those of gcd")]
    Squarefree(One),
    /// The resultant in one variable
    #[command(after_help = "Example:
  newtope resultant 'x^2 + y^2 - 1' 'x - y' --var x")]
    Resultant {
        #[command(flatten)]
        inputs: Two,
        #[command(flatten)]
        variable: Variable,
    },
    /// The discriminant in one variable
    #[command(after_help = "Example:
  newtope discriminant 'x^3 + p*x + q' --var x")]
    Discriminant(InVariable),
    /// The partial derivative
    #[command(after_help = "Example:
  newtope derivative 'x^3*y + x' --var x")]
    Derivative(InVariable),
    /// The coefficient of a power of one variable
    #[command(after_help = "Example:
  newtope coefficient '(x + y + 1)^3' --var x --power 2")]
    Coefficient {
        #[command(flatten)]
        subject: InVariable,
        /// The power [default: the degree]
        #[arg(long, value_name = "N")]
        power: Option<Integer>,
    },
    /// Replace variables by values or polynomials, all at once
    #[command(
        visible_alias = "evaluate",
        after_help = "Examples:
  newtope substitute 'x^2 + y' x=3 y=1/2
  newtope substitute 'x^2 + y' 'x=y + 1' y=x"
    )]
    Substitute {
        #[command(flatten)]
        input: One,
        /// A variable and its expression or @FILE
        #[arg(required = true, value_name = "NAME=POLY")]
        images: Vec<String>,
    },
    /// The Taylor shift: F with x + C for x
    #[command(after_help = "Example:
  newtope shift 'x^3' --by -1")]
    Shift {
        #[command(flatten)]
        subject: InVariable,
        /// What is added to the variable
        #[arg(long, allow_hyphen_values = true, value_name = "C")]
        by: String,
    },
    /// The square root
    #[command(after_help = "Example:
  newtope sqrt 'x^2 + 2*x*y + y^2'")]
    Sqrt(One),
    /// The polynomial that a program evaluates
    ///
    /// The program runs once for each batch of points. It reads a point per line, as coordinates
    /// between commas in the order of --vars, and writes a value per line. A value may be any
    /// expression without variables.
    #[command(after_help = "Example:
  newtope interpolate --vars x,y --degrees 50,50 -- sed 's/\\(.*\\),\\(.*\\)/(\\1)^40 - 7*(\\2)/'

Methods: newton, zippel, bma")]
    Interpolate {
        /// A bound on the degree in each variable, or one for all
        #[arg(long, required = true, requires = "vars", value_delimiter = ',', value_name = "N,N")]
        degrees: Vec<u64>,
        /// The program and its arguments
        #[arg(last = true, required = true)]
        program: Vec<String>,
    },
    /// The constant that leaves a primitive polynomial
    #[command(after_help = "Examples:
  newtope content '-6*x + 4'
  newtope content '-6*x + 4' --primitive")]
    Content {
        #[command(flatten)]
        input: One,
        /// Print the primitive polynomial instead
        #[arg(long)]
        primitive: bool,
    },
}

#[derive(Args)]
pub struct InVariable {
    #[command(flatten)]
    pub input: One,
    #[command(flatten)]
    pub variable: Variable,
}

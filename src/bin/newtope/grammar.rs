//! The commands, with their own arguments and help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use newtope::Integer;

use crate::arguments::{Common, Equation, One, Two, Variable};
use crate::plain::Plain;

const NOTES: &str = "\
Each polynomial is an expression, @FILE, or - for standard input.

Examples:
  newtope qild '(q*x*y^2 - 1)*(x + y + q)'
  newtope qild @examples/example-3.11.txt --json
  newtope expand '(x + 1/2)^3'
  newtope gcd 'x^2 - y^2' 'x^3 - y^3' --ring 'GF(7)'

Exit status: 0 an answer; 1 the answer could not be written; 2 bad input or usage; 3 a limit was
reached, or the named method cannot decide. Ctrl-C ends the command by its signal (130 in a shell).";

/// q-integer linear decomposition and sparse polynomial arithmetic.
#[derive(Parser)]
#[command(name = "newtope", version, after_help = NOTES, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
pub enum Command {
    /// The q-integer linear decomposition: content * monomial * rest * parts
    #[command(after_help = "Examples:
  newtope qild '(q*x*y^2 - 1)*(x + y + q)'
  newtope qild '(1 - a*t*x/y)*(x + y + 1)' --q t --params a --json
  newtope qild 'q*x*y + x + y + 1' --test

Methods: shadow, newton, bivariate, resultant, factor")]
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
        /// Split each part into irreducible factors
        #[arg(long, conflicts_with = "test")]
        split: bool,
        /// Draw the Newton polytope, with the edges that give the types
        #[arg(long, conflicts_with = "test", value_name = "FILE")]
        svg: Option<PathBuf>,
    },
    /// The Newton polytope: vertices, edges, affine hull and facets
    #[command(after_help = "Examples:
  newtope polytope 'x^3 + y^2 + x*y + 1' --lattice-points
  newtope polytope '(1 + x)*(1 + y)*(1 + x*y*z)' --face 0,0,1 --zonotope
  newtope polytope --points '[[0, 0], [2, 1]]' --plus '[[0, 0], [0, 1]]'")]
    Polytope {
        #[command(flatten)]
        support: Support,
        #[command(flatten)]
        questions: PolytopeQuestions,
    },
    /// The Minkowski summands of the Newton polygon, in two variables
    #[command(after_help = "Examples:
  newtope summands '(x + y + 1)*(x*y^2 + 1)' --supports
  newtope summands 'x^30000 + y^29999 + x^20000*y^20001 + 1' --test")]
    Summands {
        #[command(flatten)]
        support: Support,
        #[command(flatten)]
        questions: SummandQuestions,
    },
    /// The factorisation into irreducibles
    #[command(after_help = "Examples:
  newtope factor 'x^12 - 1'
  newtope factor 'x^103 + x^2*y^3 + x^101*y^103 + y^106'
  newtope factor 'x^4 + 1' --ring QQ --modulus 'a^2 - 2'
  newtope factor 'x^17 + 1' --ring 'GF(2)' --method niederreiter

Methods in one variable: cantor-zassenhaus, berlekamp, niederreiter, brent-zimmermann, zassenhaus,
van-hoeij
Methods in more: polytope, zippel, hensel, wang, kaltofen")]
    Factor(One),
    /// The factorisation over the algebraic closure, one factor for each class of conjugates
    #[command(after_help = "Examples:
  newtope absfactor 'x^4 - 2*(y^2 + x)^2'
  newtope absfactor 'x^3 + x*y^2 + y^3' --ring 'GF(2)' --json

Methods: see newtope factor --help")]
    Absfactor(One),
    /// The roots in the ring of coefficients, each with its multiplicity
    #[command(after_help = "Example:
  newtope roots 'x^3 - 2' --ring 'GF(31)'")]
    Roots(One),
    /// Whether there is just one irreducible factor
    #[command(after_help = "Examples:
  newtope irreducible 'x^127 + x + 1' --ring 'GF(2)'
  newtope irreducible 'x^4 + y^9 + z^5*x + 1' --absolute --method polytope

Methods: see newtope factor --help")]
    Irreducible {
        #[command(flatten)]
        input: One,
        /// Decide over the algebraic closure of the coefficients
        #[arg(long)]
        absolute: bool,
    },
    /// Every h >= 0 for which F(x) and G(x + h) have a common factor
    #[command(after_help = "Examples:
  newtope dispersion '(x + 7)*(x^2 + 1)' 'x*(x^2 - 4*x + 5)'
  newtope dispersion '1 - q^5*x' '1 - q^2*x' --q q")]
    Dispersion {
        #[command(flatten)]
        inputs: Two,
        #[command(flatten)]
        variable: Variable,
        /// Compare F(x) with G(q^h x), where q is this name or rational number
        #[arg(long, value_name = "NAME")]
        q: Option<String>,
    },
    /// A multiple of the denominator of every rational solution of a difference equation
    #[command(after_help = "Example:
  newtope denominator '(n + 1000)*u(n + 1) = n*u(n)'

Methods: critical-points, valuations, abramov, barkatou")]
    Denominator {
        #[command(flatten)]
        equation: Equation,
        /// Print the denominator multiplied out
        #[arg(long)]
        expand: bool,
    },
    /// The rational solutions of a difference or q-difference equation
    #[command(after_help = "Examples:
  newtope rsolve '(n + 3)*u(n + 1) - n*u(n) = 1'
  newtope rsolve '(1 - q^2*x)*y(q*x) = (1 - x)*y(x)'
  newtope rsolve 'Y(x + 1) = [[1, 1], [0, x/(x + 2)]]*Y(x) + [1, 0]'

Methods, for the denominator: critical-points, valuations, abramov, barkatou")]
    Rsolve {
        #[command(flatten)]
        equation: Equation,
        /// Find only the solutions that are polynomials
        #[arg(long)]
        polynomial: bool,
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
        /// Also print F and G divided by the GCD, a line each
        #[arg(long)]
        cofactors: bool,
    },
    #[command(flatten)]
    Plain(Plain),
    /// The coefficient of a power of one variable
    #[command(after_help = "Example:
  newtope coefficient '(x + y + 1)^3' --var x --power 2")]
    Coefficient {
        #[command(flatten)]
        subject: InVariable,
        /// The power of the variable [default: the degree]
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
        /// Print the polynomial divided by its content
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

#[derive(Args)]
pub struct Support {
    #[command(flatten)]
    pub input: One,
    /// The input is a list of points: in brackets, or one on each line
    #[arg(long)]
    pub points: bool,
    /// Draw a picture of the polytope in this file
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
}

#[derive(Args)]
pub struct PolytopeQuestions {
    /// Take the Minkowski sum with the polytope of G
    #[arg(long, allow_hyphen_values = true, conflicts_with = "svg", value_name = "G")]
    pub plus: Option<String>,
    /// Take the face where this normal is greatest, and print its terms
    #[arg(long, allow_hyphen_values = true, value_name = "a,b")]
    pub face: Option<String>,
    /// Leave out the facets, of which there may be very many
    #[arg(long)]
    pub no_facets: bool,
    /// Say whether the polytope is a Minkowski sum of segments
    #[arg(long)]
    pub zonotope: bool,
    /// Count the lattice points
    #[arg(long)]
    pub lattice_points: bool,
    /// List the first N lattice points
    #[arg(long, value_name = "N")]
    pub list_points: Option<usize>,
}

#[derive(Args)]
pub struct SummandQuestions {
    /// List the first N summands
    #[arg(long, default_value_t = 10, value_name = "N")]
    pub list: usize,
    /// List the lattice points of each summand, which are the possible supports of factors
    #[arg(long)]
    pub supports: bool,
    /// Only say whether the polygon is decomposable, which takes far less than counting
    #[arg(long, conflicts_with_all = ["list", "supports"])]
    pub test: bool,
}

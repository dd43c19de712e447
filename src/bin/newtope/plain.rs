//! Generated from interface/ by scripts/generate. Do not edit.
//!
//! The commands that read their operands for one method of `Polynomial`, and print its result.

use clap::Subcommand;

use crate::arguments::{One, Two, Variable};
use crate::failure::Failure;
use crate::job::Job;

#[derive(Subcommand)]
pub enum Plain {
    /// The square root, which over ZZ and QQ has a positive leading coefficient
    #[command(after_help = "Example:\n  newtope sqrt 'x^2 - 2*x*y + y^2'\n\nMethods: heap")]
    Sqrt {
        #[command(flatten)]
        input: One,
    },
    /// The square-free factorisation, which has one factor for each multiplicity, ascending
    #[command(
        after_help = "Example:\n  newtope squarefree '2*y^3 - 3*x*y^2 + x^3'\n\nMethods: brown, zippel, bma, hensel, subresultant"
    )]
    Squarefree {
        #[command(flatten)]
        input: One,
    },
    /// The total degree, which is the greatest sum of the exponents of a term
    #[command(after_help = "Example:\n  newtope total-degree 'x^3 + x*y^4 + q'")]
    TotalDegree {
        #[command(flatten)]
        input: One,
    },
    /// The partial derivative with respect to a variable
    #[command(after_help = "Example:\n  newtope derivative 'x^3*y + x' --var x")]
    Derivative {
        #[command(flatten)]
        input: One,
        #[command(flatten)]
        variable: Variable,
    },
    /// The resultant with respect to a variable, which is the determinant of Sylvester's matrix
    #[command(
        after_help = "Example:\n  newtope resultant 'x^2 + y^2 - 1' 'x - y' --var x\n\nMethods: subresultant, collins"
    )]
    Resultant {
        #[command(flatten)]
        inputs: Two,
        #[command(flatten)]
        variable: Variable,
    },
    /// The discriminant with respect to a variable
    #[command(
        after_help = "Example:\n  newtope discriminant 'x^3 + q*x + y' --var x\n\nMethods: subresultant, collins"
    )]
    Discriminant {
        #[command(flatten)]
        input: One,
        #[command(flatten)]
        variable: Variable,
    },
}

impl Plain {
    pub fn run(&self, job: &Job) -> Result<String, Failure> {
        match self {
            Self::Sqrt { input } => {
                let [f] = job.read([&input.f], &[])?;
                let found = f.sqrt(&job.options())?;
                job.show(&found)
            }
            Self::Squarefree { input } => {
                let [f] = job.read([&input.f], &[])?;
                let found = f.squarefree(&job.options())?;
                Ok(if job.common.json {
                    found.to_json(&job.options())
                } else {
                    found.to_text(&job.options())
                }?)
            }
            Self::TotalDegree { input } => {
                let [f] = job.read([&input.f], &[])?;
                let found = f.total_degree(&job.options())?;
                job.show_value("total_degree", found)
            }
            Self::Derivative { input, variable } => {
                let ([f], x) = job.read_in_variable([&input.f], variable)?;
                let found = f.derivative(&x, &job.options())?;
                job.show(&found)
            }
            Self::Resultant { inputs, variable } => {
                let ([f, g], x) = job.read_in_variable([&inputs.f, &inputs.g], variable)?;
                let found = f.resultant(&g, &x, &job.options())?;
                job.show(&found)
            }
            Self::Discriminant { input, variable } => {
                let ([f], x) = job.read_in_variable([&input.f], variable)?;
                let found = f.discriminant(&x, &job.options())?;
                job.show(&found)
            }
        }
    }
}

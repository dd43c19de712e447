//! Prints the decomposition of its argument.

use newtope::{Options, Polynomial};

fn main() -> newtope::Result<()> {
    let (text, options) = (std::env::args().nth(1).unwrap_or_default(), Options::new());
    let qild = Polynomial::read(&text, &options)?.qild("q", &[], &options)?;
    println!("{}", qild.to_text(&options)?);
    Ok(())
}

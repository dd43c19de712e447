//! Division by blocks. The divisor's positions count from its leading term, so each term of the
//! quotient takes the position of the term that it cancels.

use super::Indexed;
use super::reducer::{Divided, Plan, Reducer};
use crate::mpoly::blocks::{Blocks, Window, block_bits};
use crate::mpoly::heap::ProductHeap;
use crate::ring::{Kernel, KernelTask, Ring};
use crate::runtime::{Result, Runtime};

pub struct Division<'a, R: Ring> {
    pub(super) indexed: &'a Indexed<'a, R>,
    pub rt: &'a Runtime<'a>,
}

impl<R: Ring> KernelTask<R::Elem> for Division<'_, R> {
    type Output = Result<Divided<R::Elem>>;

    fn run<N: Kernel<R::Elem>>(self, kernel: &N) -> Self::Output {
        let Indexed { plan, indexing, positions, leading } = self.indexed;
        let rt = self.rt;
        let &Plan { ring, a, b, .. } = *plan;
        let bits = block_bits(indexing.size);
        let negated = |(position, c): (&u64, _)| (position - positions[1][0], kernel.factor(&ring.neg(c)));
        let divisor = Blocks::new(bits, positions[1].iter().zip(b.coefficients()).skip(1).map(negated), rt)?
            .prepared(kernel, rt)?;
        // What the divisor has in its first block acts within the block being swept, a term at a time.
        let near = usize::from(divisor.numbers.first() == Some(&0));
        let far = &divisor.numbers[near..];
        let mut quotient = Blocks::new(bits, [], rt)?;
        let mut window = Window::new(bits, rt)?;
        let mut heap = ProductHeap::new(far.len(), u64::MAX, rt)?;
        let mut reducer = Reducer::new(plan, kernel);
        let mut cursor = indexing.cursor(leading, positions[0][0]);
        let mut dividend = positions[0].iter().zip(a.coefficients()).peekable();
        let mut carried = None;
        loop {
            let due = [
                carried.take(),
                heap.refill(far, &quotient.numbers, rt)?,
                dividend.peek().map(|term| term.0 >> bits),
            ];
            let Some(block) = due.into_iter().flatten().min() else { return Ok(Ok(reducer.finish())) };
            rt.report("dividing", a.len() - dividend.len(), a.len());
            let mut rest = window.positions(block);
            while let Some((&position, coefficient)) = dividend.next_if(|term| *term.0 < rest.end) {
                rt.tick(1)?;
                kernel.add_element(window.sum(position, true), coefficient);
            }
            let subtract = |row: usize, column: usize| {
                carried = Some(block + 1);
                window.add_product(kernel, rest.start, quotient.block(column), divisor.run(row + near), rt)
            };
            heap.drain(&block, subtract, rt)?;
            rt.tick(1 << bits >> 4)?;
            while let Some(position) = window.next(&mut rest) {
                match reducer.reduce(window.sum(position, false), || cursor.monomial(position), rt)? {
                    Ok(None) => {}
                    Ok(Some(factor)) => {
                        let term = [(0, factor)];
                        if near == 1 {
                            window.add_product(kernel, position, &term, divisor.run(0), rt)?;
                        }
                        let [(_, factor)] = term;
                        quotient.push(position, factor, rt)?;
                        carried = Some(block + 1);
                    }
                    Err(halt) => return Ok(Err(halt)),
                }
            }
        }
    }
}

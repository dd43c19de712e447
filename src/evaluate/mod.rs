//! The values of a sparse polynomial at many points of a field.

mod axes;
mod dense;
mod geometric;
mod partial;
mod powers;

pub use axes::univariate_images;
pub use dense::{BoxTerms, DensePair, IndexedRows, flatten, unflatten};
pub use geometric::{PlaneSeries, Stride, TermsByPower, add_power_sums, plane_series};
pub use partial::PartialValues;

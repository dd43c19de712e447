//! Lists of lattice points.

use super::Point;
use crate::linalg::{Vector, sum_of_products};
use crate::ring::Integer;
use crate::runtime::{Buffer, Result, Runtime};

/// Points in homogeneous coordinates: each is stored after a 1, so that an affine function is a dot
/// product.
pub struct Points {
    ambient: usize,
    rows: Buffer<Integer>,
}

impl Points {
    pub fn new(ambient: usize) -> Self {
        Self { ambient, rows: Buffer::new() }
    }

    pub fn collect<'a>(
        ambient: usize,
        points: impl IntoIterator<Item = &'a Vector>,
        rt: &Runtime,
    ) -> Result<Self> {
        let mut list = Self::new(ambient);
        points.into_iter().try_for_each(|point| list.push(point.iter().cloned(), rt))?;
        Ok(list)
    }

    pub fn push(&mut self, coordinates: impl IntoIterator<Item = Integer>, rt: &Runtime) -> Result<()> {
        rt.tick(self.ambient + 1)?;
        std::iter::once(Integer::ONE).chain(coordinates).try_for_each(|entry| self.rows.push(entry, rt))
    }

    /// Returns the number of coordinates.
    pub fn ambient(&self) -> usize {
        self.ambient
    }

    pub fn len(&self) -> usize {
        self.rows.len() / (self.ambient + 1)
    }

    #[inline]
    pub fn homogeneous(&self, index: usize) -> &[Integer] {
        &self.rows[index * (self.ambient + 1)..][..self.ambient + 1]
    }

    #[inline]
    pub fn get(&self, index: usize) -> &[Integer] {
        &self.homogeneous(index)[1..]
    }
}

/// Distinct points by their coordinates that are not zero, for thousands of dimensions.
pub struct Support {
    pub ambient: usize,
    entries: Buffer<(usize, Integer)>,
    ends: Buffer<usize>,
}

impl Support {
    pub fn new(ambient: usize) -> Self {
        Self { ambient, entries: Buffer::new(), ends: Buffer::new() }
    }

    pub fn push(&mut self, point: &[Integer], rt: &Runtime) -> Result<()> {
        rt.tick(self.ambient + 1)?;
        for (axis, value) in point.iter().enumerate().filter(|entry| !entry.1.is_zero()) {
            self.entries.push((axis, value.clone()), rt)?;
        }
        self.ends.push(self.entries.len(), rt)
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn entries(&self, index: usize) -> &[(usize, Integer)] {
        &self.entries[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    pub fn dense(&self, rt: &Runtime) -> Result<Points> {
        let mut points = Points::new(self.ambient);
        for index in 0..self.len() {
            let mut point = vec![Integer::ZERO; self.ambient];
            self.entries(index).iter().for_each(|(axis, value)| point[*axis] = value.clone());
            points.push(point, rt)?;
        }
        Ok(points)
    }

    /// The image of each point under two functionals.
    pub fn project(&self, rows: [&[Integer]; 2], rt: &Runtime) -> Result<Buffer<Point>> {
        let mut images = Buffer::with_capacity(self.len(), rt)?;
        for entries in (0..self.len()).map(|index| self.entries(index)) {
            rt.tick(1 + 2 * entries.len())?;
            let image =
                |row: &[Integer]| sum_of_products(entries.iter().map(|(axis, value)| (value, &row[*axis])));
            images.push([image(rows[0]), image(rows[1])], rt)?;
        }
        Ok(images)
    }
}

//! Released names that are no longer the way to do a thing.

#![allow(deprecated)]

pub use pqtri_core::Relation;
pub use pqtri_geometry::{Kind, Range};

#[cfg(test)]
mod tests {
    use crate::{Angles, Conditions, Kind, Range, Relation, Sides, Solutions};

    #[test]
    fn the_released_names_still_name_what_the_answers_hold() {
        let angles: Angles = "A=2B".parse().unwrap();
        let relation: Relation = angles.ratio().unwrap();
        assert_eq!(relation.ratio.sum(), 3);
        assert_eq!(
            crate::triangle(&Sides::from([4, 6, 5])).unwrap().measured.unwrap().kind,
            Kind::Ordinary
        );
        let solutions = crate::solve(angles, &Conditions::default()).unwrap().solutions;
        let Solutions::Many(ranges) = solutions else { panic!("{solutions:?}") };
        let Range { name, .. } = &ranges[0];
        assert_eq!(name, "A");
    }
}

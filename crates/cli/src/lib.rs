//! Pythagorean theorems for triangles with two angles in the ratio p:q

//! The resultant modulo one prime, by evaluation and interpolation.
//!
//! Write n = p + q and d = n − 1. Two facts about the determinant cut the
//! number of points from (d+1)² to about d²/4.
//!
//! **Degree.** Subtracting y/x times the first polynomial from the second gives
//! xᵈ R = Res(x Vₙ − V_p, y V_p − x V_q), whose rows are linear in x and y. So R
//! has total degree at most d, and F(a, b, c) = cᵈ R(a/c, b/c) is a form.
//!
//! **Parity.** Vₖ(−s) = (−1)^(k−1) Vₖ(s), and s ↦ −s multiplies a resultant of
//! two degrees d by (−1)ᵈ. Hence R((−1)^q x, (−1)^p y) = (−1)ᵈ R(x, y). So F is
//! even in a for even p, in b for even q, and otherwise in c.

use pqtri_core::internal::{Cancelled, share_out};
use pqtri_core::{Labelling, Monomial, Ratio, Watch};
use rug::Integer;

use crate::euclid::{Lanes, resultants};
use crate::field::{Field, Residue};
use crate::newton::interpolate;

/// Points in one run of Euclid's algorithm: four vectors, to hide their latency.
const LANES: usize = 32;

/// Any distinct non-zero nodes with distinct squares will do. These starts keep
/// clear of lines such as a = b, where lanes fall out of step and run alone.
const FIRST_NODES: [u32; 2] = [100_003, 314_159];

/// The chart (u, v, 1) of the plane, where F is even in u.
pub(crate) struct Chart {
    degree: u32,
    labelling: Labelling,
}

impl Chart {
    pub(crate) fn new(ratio: Ratio) -> Self {
        let labelling = match (ratio.p() % 2, ratio.q() % 2) {
            (0, _) => Labelling::STANDARD,
            (_, 0) => Labelling::STANDARD.swapped(),
            _ => Labelling::PAIRS[1].swapped(),
        };
        Self { degree: ratio.degree(), labelling }
    }

    /// The monomials that F can have, in the order of [`Chart::image`].
    pub(crate) fn monomials(&self) -> impl Iterator<Item = Monomial> + '_ {
        self.staircase()
            .map(|(i, j)| Monomial::new(self.labelling.apply([2 * i, j, self.degree - 2 * i - j])))
    }

    /// The coefficients of F modulo the prime, given V_p, V_q and Vₙ.
    pub(crate) fn image(
        &self,
        field: Field,
        curve: &[Vec<Integer>; 3],
        watch: &Watch,
    ) -> Result<Vec<Residue>, Cancelled> {
        let curve = curve.each_ref().map(|v| v.iter().map(|x| field.reduce(x)).collect::<Vec<_>>());
        let [u, v] = FIRST_NODES
            .map(|first| (0..=self.degree).map(|i| field.residue(first + i)).collect::<Vec<_>>());
        let one = field.residue(1);
        let points: Vec<[Residue; 3]> = self
            .staircase()
            .map(|(i, j)| self.labelling.apply([u[i as usize], v[j as usize], one]))
            .collect();
        let values = share_out(points.chunks(LANES), |points| {
            watch.proceed().map(|()| self.evaluate(field, &curve, points))
        });

        let mut values = values.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten();
        let table: Vec<Vec<Residue>> =
            self.widths().map(|width| values.by_ref().take(width as usize).collect()).collect();
        let squares: Vec<Residue> = u.iter().take(table.len()).map(|&u| field.mul(u, u)).collect();
        Ok(interpolate(field, table, &squares, &v).concat())
    }

    /// F = Res(a Vₙ − c V_p, b Vₙ − c V_q) / cᵈ at each point. Spare lanes repeat points.
    fn evaluate(
        &self,
        field: Field,
        curve: &[Vec<Residue>; 3],
        points: &[[Residue; 3]],
    ) -> Lanes<LANES> {
        let [a, b, c]: [Lanes<LANES>; 3] =
            [0, 1, 2].map(|side| std::array::from_fn(|lane| points[lane % points.len()][side]));
        let [v_p, v_q, v_sum] = curve;
        let values = resultants(
            field,
            &pencil(field, [a, c], [v_sum, v_p]),
            &pencil(field, [b, c], [v_sum, v_q]),
        );
        divide_by_power(field, values, c, self.degree)
    }

    /// For each power of u², the number of powers of v that go with it.
    fn widths(&self) -> impl Iterator<Item = u32> + use<> {
        (1..=self.degree + 1).rev().step_by(2)
    }

    fn staircase(&self) -> impl Iterator<Item = (u32, u32)> + use<> {
        (0..).zip(self.widths()).flat_map(|(i, width)| (0..width).map(move |j| (i, j)))
    }
}

/// The polynomial x f − y g in each lane.
#[multiversion::multiversion(targets("x86_64+avx2"))]
fn pencil(
    field: Field,
    scalars: [Lanes<LANES>; 2],
    polynomials: [&[Residue]; 2],
) -> Vec<Lanes<LANES>> {
    let ([x, y], [f, g]) = (scalars, polynomials);
    let mut result = vec![[Residue::ZERO; LANES]; f.len()];
    for ((lanes, &f), &g) in result.iter_mut().zip(f).zip(g) {
        let minus_g = field.neg(g);
        for lane in 0..LANES {
            lanes[lane] = field.dot([(x[lane], f), (y[lane], minus_g)]);
        }
    }
    result
}

#[multiversion::multiversion(targets("x86_64+avx2"))]
fn divide_by_power(
    field: Field,
    values: Lanes<LANES>,
    base: Lanes<LANES>,
    exponent: u32,
) -> Lanes<LANES> {
    field.mul_lanes(values, field.pow_lanes(base, field.prime() - 1 - exponent))
}

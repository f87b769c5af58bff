//! Where a plot should have its lines, from evenly spaced points of the curve.

use std::collections::HashMap;
use std::f64::consts::{PI, TAU};

use super::law::Law;
use super::triples::offsets;

pub(crate) type Dot = [f64; 2];
pub(crate) type Chord = [Dot; 2];

const CENTRE: Dot = [320.0, 345.0];
const RADIUS: f64 = 275.0;

/// The points on each real curve.
const SAMPLES: u32 = 20_000;

/// A line may stray from the curve by so many pixels.
pub(crate) const TOLERANCE: f64 = 0.25;

/// The square of b/a and c/a up to a reach, or the disc.
#[derive(Clone, Copy)]
pub(crate) struct Window(pub(crate) Option<f64>);

impl Window {
    pub(crate) fn affine(law: &Law) -> Self {
        Self(Some(((law.p + law.q) / law.p.max(1) + 1).clamp(3, 8) as f64))
    }

    /// A point with a = 0 stands on the edge, in its direction.
    pub(crate) fn dot(self, [a, b, c]: [f64; 3]) -> Dot {
        let size = match self.0 {
            Some(_) if a == 0.0 => b.abs().max(c.abs()),
            Some(reach) => a * reach,
            None => (a * a + b * b + c * c).sqrt().copysign(a),
        };
        [CENTRE[0] + RADIUS * b / size, CENTRE[1] - RADIUS * c / size]
    }

    /// Whether it is this many pixels clear of the edge.
    pub(crate) fn shows(self, dot: Dot, margin: f64) -> bool {
        let [x, y] = [0, 1].map(|axis| (dot[axis] - CENTRE[axis]).abs());
        (if self.0.is_some() { x.max(y) } else { x.hypot(y) }) < RADIUS - margin
    }

    /// The short chords of a curve that is given on (0, 1), where they are in or near the window.
    pub(crate) fn chords(self, curve: impl Fn(f64) -> [f64; 3]) -> Vec<Chord> {
        let points = Vec::from_iter(
            (0..=SAMPLES).map(|step| curve((f64::from(step) + 1e-3) / (f64::from(SAMPLES) + 2e-3))),
        );
        let unbroken = points.windows(2).filter(|pair| pair[0][0] * pair[1][0] > 0.0);
        let chords = unbroken.map(|pair| [self.dot(pair[0]), self.dot(pair[1])]);
        chords.filter(|chord| chord.iter().all(|&dot| self.shows(dot, -50.0))).collect()
    }

    /// All the real points of the relation's equation, in the paper's labels.
    pub(crate) fn real_curve(self, law: &Law) -> Vec<Chord> {
        let Law { p, q, .. } = *law;
        let [r, s] = offsets(law);
        let order = law.order();
        if order <= 2 {
            // Here 2 cos θ is any real number, and a half turn in an angle negates its sine.
            return self.chords(|share| {
                let twice_cosine = 2.0 * (PI * (share - 0.5)).tan();
                let sine =
                    |k: i64| (0..k).fold([0.0, 1.0], |[x, y], _| [y, twice_cosine * y - x])[0];
                let sign = |offset: i64| if order == 2 && offset % 2 == 1 { -1.0 } else { 1.0 };
                [sine(p) * sign(r), sine(q) * sign(s), sine(p + q) * sign(r + s)]
            });
        }
        let turns = (1..=order / 2).filter(|&k| super::law::gcd(k, order) == 1);
        let of_turn = |k: i64| {
            self.chords(|share| {
                let angle = |multiple: i64, offset: i64| {
                    TAU * (multiple as f64 * share + (offset * k) as f64 / order as f64)
                };
                [angle(p, r), angle(q, s), angle(p + q, r + s)].map(f64::sin)
            })
        };
        turns.flat_map(of_turn).collect()
    }

    /// The ordinary triangles with the relation.
    pub(crate) fn ordinary_arc(self, law: &Law) -> Vec<Chord> {
        let [start, end] = law.ends().map(|degrees| degrees.to_f64());
        self.chords(|share| {
            let beta = start + (end - start) * share;
            let alpha = (law.degrees.to_f64() + law.p as f64 * beta) / law.q as f64;
            [alpha, beta, alpha + beta].map(|degrees| degrees.to_radians().sin())
        })
    }

    /// A point of `lines` that is in view, and is near no line of `others`.
    pub(crate) fn stray(self, lines: &[Chord], others: &[Chord]) -> Option<Dot> {
        const CELL: f64 = 4.0;
        let cell = |place: f64| (place / CELL).floor() as i32;
        let mut grid: HashMap<[i32; 2], Vec<&Chord>> = HashMap::new();
        for chord @ [start, end] in others {
            let cells = |axis: usize| {
                cell(start[axis].min(end[axis]) - TOLERANCE)
                    ..=cell(start[axis].max(end[axis]) + TOLERANCE)
            };
            for place in cells(0).flat_map(|x| cells(1).map(move |y| [x, y])) {
                grid.entry(place).or_default().push(chord);
            }
        }
        let is_near = |dot: Dot| {
            let nearby = grid.get(&dot.map(cell));
            nearby.is_some_and(|chords| chords.iter().any(|chord| distance(dot, chord) < TOLERANCE))
        };
        let dots = lines.iter().flat_map(|chord| [0.0, 0.5, 1.0].map(|share| along(chord, share)));
        dots.into_iter().find(|&dot| self.shows(dot, 0.1) && !is_near(dot))
    }
}

fn along([start, end]: &Chord, share: f64) -> Dot {
    [0, 1].map(|axis| start[axis] + share * (end[axis] - start[axis]))
}

fn distance(dot: Dot, chord @ [start, end]: &Chord) -> f64 {
    let towards = |target: Dot| {
        (0..2).map(|axis| (target[axis] - start[axis]) * (end[axis] - start[axis])).sum::<f64>()
    };
    let [x, y] = along(chord, (towards(dot) / towards(*end).max(1e-30)).clamp(0.0, 1.0));
    (x - dot[0]).hypot(y - dot[1])
}

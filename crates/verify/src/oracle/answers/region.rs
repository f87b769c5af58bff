//! The triangles that meet any conditions, and the values of a quantity on them, in floating point.
//!
//! The range of β is cut wherever a condition may change. Above each part, the sizes at which a
//! condition is an equality cut the sizes into layers. One triangle of each such cell is tested.

use rug::Float;

use super::along::{self, Function};
use super::condition::{Condition, TwoDegrees, homogeneous_degree};
use super::expression::Expression;
use super::figure::Figure;
use super::law::{Known, radians};
use super::numbers::{is_huge, is_zero};
use super::solutions::Path;
use crate::Outcome;

/// A limit is the value at 2⁻⁸⁰⁰ of the way from an end. Heron's formula loses twice as many bits there.
const NUDGE_BITS: u32 = 800;

/// The least precision that leaves enough after that loss.
pub(crate) const LEAST_BITS: u32 = 3 * NUDGE_BITS;

pub(crate) struct Region<'a> {
    known: &'a Known,
    /// The conditions that are not homogeneous.
    sizes: Vec<TwoDegrees<'a>>,
    cells: Vec<Cell>,
}

struct Cell {
    /// The ends of an open stretch of β, or one value twice.
    betas: [Float; 2],
    /// The same for the sizes.
    edges: [Edge; 2],
}

#[derive(Clone, Copy, PartialEq)]
enum Edge {
    Zero,
    /// Where the condition with this place among `sizes` is an equality.
    Of(usize),
    Infinity,
}

/// Some values from one to another, each with whether it is among them. A huge one stands for infinity.
pub(crate) type Span = [(Float, bool); 2];

impl Cell {
    fn is_one_shape(&self) -> bool {
        self.betas[0] == self.betas[1]
    }
}

impl<'a> Region<'a> {
    pub(crate) fn new(known: &'a Known, conditions: &'a [Condition], bits: u32) -> Outcome<Self> {
        let (of_shape, of_size): (Vec<&Expression>, Vec<&Expression>) = conditions
            .iter()
            .map(|condition| &condition.difference)
            .partition(|difference| homogeneous_degree(difference).is_some());
        let sizes = of_size.into_iter().map(TwoDegrees::of).collect::<Outcome<_>>()?;
        let mut region = Self { known, sizes, cells: Vec::new() };
        for betas in region.parts(&of_shape, bits) {
            let shape = region.shape(&along::usual(&betas));
            for (edges, size) in region.layers(&shape) {
                if conditions.iter().all(|condition| condition.holds(&shape.scaled(&size))) {
                    region.cells.push(Cell { betas: betas.clone(), edges });
                }
            }
        }
        Ok(region)
    }

    /// Whether every multiple of one of its triangles is another.
    pub(crate) fn is_scale_free(&self) -> bool {
        self.cells.iter().all(|cell| cell.edges == [Edge::Zero, Edge::Infinity])
    }

    /// Its triangles, if they are finitely many. Where nothing fixes the size, a is 1.
    pub(crate) fn triangles(&self) -> Option<Vec<Figure>> {
        let triangle = |cell: &Cell| {
            let shape = self.shape(&cell.betas[0]);
            match cell.edges {
                _ if !cell.is_one_shape() => None,
                [low, high] if low == high => Some(self.on_edge(&cell.betas[0], low)),
                _ => self.is_scale_free().then(|| shape.scaled(&shape.sides[0].clone().recip())),
            }
        };
        self.cells.iter().map(triangle).collect()
    }

    /// The values of a quantity, in rising order. Where the size is free, it must be homogeneous and keep its sign.
    pub(crate) fn range(&self, quantity: &Expression) -> Vec<Span> {
        let mut spans = Vec::new();
        for Cell { betas, edges: [low, high] } in &self.cells {
            let on = |edge| values(&|beta| quantity.value(&self.on_edge(beta, edge)), betas);
            if low == high {
                spans.extend(on(*low));
            } else if homogeneous_degree(quantity) == Some(0) {
                spans.extend(values(&|beta| quantity.value(&self.shape(beta)), betas));
            } else {
                let mut ends = [on(*low), on(*high)].concat().concat();
                ends.sort_by(|x, y| x.0.total_cmp(&y.0));
                spans.push([0, ends.len() - 1].map(|place| (ends[place].0.clone(), false)));
            }
        }
        spans.retain(|[(value, is_reached), _]| !(*is_reached && is_huge(value)));
        union(spans)
    }

    fn shape(&self, beta: &Float) -> Figure {
        Figure::of_angles(match self.known {
            Known::Curve(law) => Path::new(law, beta.prec()).angles(beta),
            shape => shape.usual_angles().map(|degrees| radians(&degrees, beta.prec())),
        })
    }

    fn on_edge(&self, beta: &Float, edge: Edge) -> Figure {
        let (shape, one) = (self.shape(beta), Float::with_val(8, 1));
        shape.scaled(&match edge {
            Edge::Zero => one >> (4 * NUDGE_BITS),
            Edge::Of(place) => self.sizes[place].size(&shape).unwrap_or(Float::new(8)),
            Edge::Infinity => one << (4 * NUDGE_BITS),
        })
    }

    /// The stretches of β on which nothing changes, and the points between them.
    fn parts(&self, of_shape: &[&Expression], bits: u32) -> Vec<[Float; 2]> {
        let Known::Curve(law) = self.known else { return vec![[(); 2].map(|()| Float::new(bits))] };
        let ends = &Path::new(law, bits).ends;
        let mut cuts = Vec::new();
        for expression in of_shape {
            let value = &|beta: &Float| expression.value(&self.shape(beta));
            cuts.extend([along::zeros(value, ends), along::poles(value, ends)].concat());
        }
        for (size, part) in itertools::iproduct!(&self.sizes, 0..2) {
            cuts.extend(along::zeros(&|beta| size.parts(&self.shape(beta))[part].clone(), ends));
        }
        for stretch in stretches(ends, cuts.clone()) {
            let shape = self.shape(&along::usual(&stretch));
            let present =
                Vec::from_iter(self.sizes.iter().filter(|size| size.size(&shape).is_some()));
            for (first, second) in itertools::Itertools::tuple_combinations(present.iter()) {
                let crossing = |beta: &Float| {
                    let shape = self.shape(beta);
                    let [x, y] =
                        [first, second].map(|size| size.size(&shape).unwrap_or(Float::new(8)));
                    (x / y).ln()
                };
                cuts.extend(along::zeros(&crossing, &stretch));
            }
        }
        let stretches = stretches(ends, cuts);
        let points = stretches[1..].iter().map(|[start, _]| [start.clone(), start.clone()]);
        Vec::from_iter(points.chain(stretches.clone()))
    }

    /// The layers above one shape, each with one of its sizes.
    fn layers(&self, shape: &Figure) -> Vec<([Edge; 2], Float)> {
        let is_proper = |size: &TwoDegrees| !size.parts(shape).iter().any(is_zero);
        let sizes = self.sizes.iter().enumerate().filter(|(_, size)| is_proper(size));
        let mut edges = Vec::from_iter(
            sizes.filter_map(|(place, size)| Some((Edge::Of(place), size.size(shape)?))),
        );
        edges.sort_by(|x, y| x.1.total_cmp(&y.1));
        edges.dedup_by(|x, y| is_zero(&(x.1.clone() - &y.1)));
        let far = |place: usize, factor: f64| {
            edges.get(place).map_or(Float::with_val(shape.bits(), 1), |(_, size)| size.clone())
                * factor
        };
        let [least, most] = [far(0, 0.3), far(edges.len().saturating_sub(1), 3.1)];
        let all = [&[(Edge::Zero, least)], &edges[..], &[(Edge::Infinity, most)]].concat();
        let between = all
            .windows(2)
            .map(|pair| ([pair[0].0, pair[1].0], (pair[0].1.clone() + &pair[1].1) / 2u32));
        between.chain(edges.into_iter().map(|(edge, size)| ([edge; 2], size))).collect()
    }
}

/// What some cuts make of an interval.
fn stretches([start, end]: &[Float; 2], mut cuts: Vec<Float>) -> Vec<[Float; 2]> {
    cuts.extend([start.clone(), end.clone()]);
    cuts.sort_by(Float::total_cmp);
    cuts.dedup_by(|x, y| is_zero(&(x.clone() - &*y)));
    cuts.array_windows().cloned().collect()
}

/// The values of a function on an open stretch, or at a point.
fn values(f: Function, ends: &[Float; 2]) -> Vec<Span> {
    let single = |x: &Float| [(f(x), true), (f(x), true)];
    if ends[0] == ends[1] || along::is_constant(f, ends) {
        return vec![single(&along::usual(ends))];
    }
    let mut spans = Vec::new();
    for smooth in stretches(ends, along::poles(f, ends)) {
        let turns = along::turns(f, &smooth);
        spans.extend(turns.iter().map(single));
        for [start, end] in stretches(&smooth, turns) {
            let nudge = (end.clone() - &start) >> NUDGE_BITS;
            let mut limits = [f(&(start + &nudge)), f(&(end - &nudge))];
            limits.sort_by(Float::total_cmp);
            spans.push(limits.map(|limit| (limit, false)));
        }
    }
    spans
}

fn union(mut spans: Vec<Span>) -> Vec<Span> {
    let meet = |x: &Float, y: &Float| is_zero(&(x.clone() - y));
    // A value that one span reaches is reached in all.
    let reached =
        Vec::from_iter(spans.iter().flatten().filter(|end| end.1).map(|end| end.0.clone()));
    for end in spans.iter_mut().flatten() {
        end.1 = reached.iter().any(|value| meet(value, &end.0));
    }
    spans.sort_by(|x, y| x[0].0.total_cmp(&y[0].0));
    let mut joined: Vec<Span> = Vec::new();
    for [low, high] in spans {
        match joined.last_mut() {
            Some([_, last]) if if meet(&low.0, &last.0) { low.1 } else { low.0 < last.0 } => {
                if high.0 > last.0 {
                    *last = high;
                }
            }
            _ => joined.push([low, high]),
        }
    }
    joined
}

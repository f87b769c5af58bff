//! The angles and the area of three sides, from the logarithm of cos α + i sin α.

use rug::Float;

use super::numbers::{Numeric, is_zero};

pub(crate) struct Measurement {
    pub(crate) kind: &'static str,
    pub(crate) radians: [Numeric; 3],
    pub(crate) area: Numeric,
}

/// No side is zero.
pub(crate) fn measure(sides: &[Numeric; 3]) -> Measurement {
    let bits = sides[0].re.prec();
    let number = |x: i32| Float::with_val(bits, x);
    let [a2, b2, c2] = sides.each_ref().map(|side| side.times(side));
    let squares = [a2.minus(&b2).minus(&c2), b2.minus(&a2).minus(&c2), c2.minus(&a2).minus(&b2)];
    let delta = b2.times(&c2).scaled(&number(4)).minus(&squares[0].times(&squares[0]));
    let root = if delta.is_zero() { Numeric::real(number(0)) } else { delta.root() };
    let i_root = Numeric { re: -root.im.clone(), im: root.re.clone() };
    let radians = [0, 1, 2].map(|side| {
        let twice_product = sides[(side + 1) % 3].times(&sides[(side + 2) % 3]).scaled(&number(2));
        let turn = i_root.minus(&squares[side]).over(&twice_product);
        // MPFR takes long to find a logarithm that is all but zero.
        let size = turn.size();
        let is_real = is_zero(&(size.clone() - 1u32));
        Numeric { re: turn.argument(), im: if is_real { number(0) } else { -size.ln() } }
    });
    let are_lengths = sides.iter().all(|side| is_zero(&side.im) && side.re > 0);
    let kind = match delta.is_zero() {
        true => "zero-area",
        false if are_lengths && delta.re > 0 => "ordinary",
        false => "imaginary",
    };
    Measurement { kind, radians, area: root.scaled(&number(4).recip()) }
}

//! Section 4: H and H⁻¹ as maps of the plane. Even cases are H, and odd ones H⁻¹.

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial};
use pqtri_core::Side;
use rug::Integer;

use super::angle::{Angle, obeys_laws, random_flat_sides, random_triangle};
use super::{cross, linear, list, same_form};
use crate::Outcome;
use crate::case::coordinates;
use crate::subject::{Cremona, Subject};

/// The two base points other than the one at `index`.
fn others(cremona: &Cremona, index: usize) -> [[Integer; 3]; 2] {
    Side::ALL[index].others().map(|other| coordinates(cremona.base_points[other.index()]))
}

/// The product of the three lines through two base points.
fn exceptional_locus(cremona: &Cremona) -> Polynomial {
    let lines = (0..3).map(|index| others(cremona, index)).map(|[x, y]| linear(cross(&x, &y)));
    lines.fold(Polynomial::constant(1), |product, line| &product * &line).primitive()
}

/// One map after the other is the identity times the exceptional locus, as polynomials.
pub(crate) fn inverse(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (first, second) = (&subject.maps[index % 2], &subject.maps[1 - index % 2]);
    let what = format!("{} after {}", second.name, first.name);
    let images = second.map.each_ref().map(|coordinate| coordinate.compose(&first.map));
    let [a, ..] = Polynomial::variables();
    let factor = images[0].divide(&a).ok_or_else(|| format!("{what} sends a to {}", images[0]))?;
    for (image, variable) in images.iter().zip(Polynomial::variables()) {
        same_form(&what, image, &(&factor * &variable))?;
    }
    same_form(
        &format!("the common factor of {what}"),
        &factor.primitive(),
        &exceptional_locus(first),
    )
}

/// Three independent conics through three points in general position span all
/// conics through them, and so have no other common zero.
pub(crate) fn base_points(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let cremona @ Cremona { name, map, base_points, .. } = &subject.maps[index % 2];
    let image = |point: &[Integer; 3]| map.each_ref().map(|coordinate| coordinate.value(point));
    let independent = |[x, y, z]: [[Integer; 3]; 3]| linear(cross(&x, &y)).value(&z) != 0;
    for point in base_points {
        let image = image(&coordinates(*point));
        ensure!(image == [0; 3], "{name} is defined at {point}, and sends it to {image:?}");
    }
    ensure!(independent(base_points.map(coordinates)), "{} lie on a line", list(base_points));
    ensure!(
        map.iter().flat_map(Polynomial::terms).all(|(term, _)| term.degree() == 2),
        "{name} is not quadratic"
    );
    let midpoints = [0, 1, 2]
        .map(|index| others(cremona, index))
        .map(|[x, y]| [0, 1, 2].map(|n| x[n].clone() + &y[n]));
    ensure!(
        independent(midpoints.each_ref().map(image)),
        "the coordinates of {name} are linearly dependent"
    );
    Ok(())
}

/// The image of the general point a·P + b·Q of a line is a multiple of one point.
pub(crate) fn blow_downs(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (cremona, line) = (&subject.maps[index % 2], index / 2);
    let ([x, y], target) = (others(cremona, line), cremona.blow_downs[line]);
    let general = [0, 1, 2].map(|n| linear([x[n].clone(), y[n].clone(), Integer::new()]));
    let image = cremona.map.each_ref().map(|coordinate| coordinate.compose(&general));
    let point = coordinates(target).map(Polynomial::constant);
    let proportional = [(0, 1), (1, 2), (2, 0)]
        .iter()
        .all(|&(i, j)| &image[i] * &point[j] == &image[j] * &point[i]);
    ensure!(
        proportional && !image.iter().all(Polynomial::is_zero),
        "{} sends the line through {x:?} and {y:?} to [{}], not to {target}",
        cremona.name,
        image.map(|coordinate| coordinate.to_string()).join(" : ")
    );
    Ok(())
}

/// The image obeys the laws with the stated angles. One case in five is a flat
/// triangle, which the paper leaves to the reader.
pub(crate) fn base_angles(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let cremona = &subject.maps[index % 2];
    let (sides, [alpha, beta, _]) = if index.is_multiple_of(5) {
        let (signs, cosines) = subject.zero_area[rng.usize(..4)];
        (random_flat_sides(signs, rng), cosines.map(Angle::flat))
    } else {
        random_triangle(rng)
    };
    let image = cremona.map.each_ref().map(|coordinate| value(coordinate, &sides));
    ensure!(
        !image.iter().all(Gaussian::is_zero),
        "{} is not defined at {}",
        cremona.name,
        list(&sides)
    );
    let beta = (cremona.new_beta)(&alpha, &beta);
    obeys_laws(&image, &Angle::with_third(alpha, beta))
        .map_err(|broken| format!("{} of {}: {broken}", cremona.name, list(&sides)))
}

fn value(f: &Polynomial, point: &[Gaussian; 3]) -> Gaussian {
    f.terms().fold(Gaussian::default(), |sum, (monomial, coefficient)| {
        let factors =
            point.iter().zip(monomial.exponents()).flat_map(|(base, n)| (0..n).map(move |_| base));
        sum + factors.fold(Gaussian::real(coefficient), |product, base| product * base)
    })
}

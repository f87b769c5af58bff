//! Section 4: H and H⁻¹ as maps of the plane. Even cases are H, and odd ones H⁻¹.

use fastrand::Rng;
use pqtri_algebra::{Gaussian, Polynomial};
use pqtri_core::Side;
use pqtri_geometry::heron::swap;
use rug::Integer;

use crate::Outcome;
use crate::checks::{list, same_form};
use crate::oracle::angle::{Angle, obeys_laws, random_flat_sides, random_triangle, value};
use crate::oracle::projective::{coordinates, cross, determinant, image, is_same_point, linear};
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
    let (first, second) = (&subject.heron.maps[index % 2], &subject.heron.maps[1 - index % 2]);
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
    let cremona @ Cremona { name, map, base_points, .. } = &subject.heron.maps[index % 2];
    let image = |point: &[Integer; 3]| image(map, point);
    let independent = |points: [[Integer; 3]; 3]| determinant(&points) != 0;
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
    let cremona = &subject.heron.maps[index % 2];
    let line = index / 2;
    let [x, y] = others(cremona, line);
    let target = cremona.blow_downs[line];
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
    let cremona = &subject.heron.maps[index % 2];
    let (sides, [alpha, beta, _]) = if index.is_multiple_of(5) {
        let (signs, cosines) = subject.triangles.zero_area[rng.usize(..4)];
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

/// A curve that reaches a base point P in the direction D has an image that tends to J(D),
/// the linear part of the map at P. It must lie on the line that the inverse blows down to P,
/// and different directions must give different points.
pub(crate) fn blow_ups(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (cremona, inverse) = (&subject.heron.maps[index % 2], &subject.heron.maps[1 - index % 2]);
    let base_point = cremona.base_points[index / 2];
    let [x, y, z] = coordinates(base_point).map(Polynomial::constant);
    let [a, b, c] = Polynomial::variables();
    let shifted = [x + &a, y + &b, z + &c];
    let linear_part = cremona.map.each_ref().map(|quadric| quadric.compose(&shifted) - quadric);

    let line = inverse.blow_downs.iter().position(|&target| target == base_point);
    let [from, to] = others(inverse, line.ok_or(format!("no line goes to {base_point}"))?);
    ensure!(
        linear(cross(&from, &to)).compose(&linear_part).is_zero(),
        "{} does not blow {base_point} up into the line through {from:?} and {to:?}",
        cremona.name
    );
    let [first, second] = others(cremona, index / 2).map(|towards| image(&linear_part, &towards));
    ensure!(
        cross(&first, &second) != [0; 3],
        "{} takes two directions at {base_point} to one point",
        cremona.name
    );
    Ok(())
}

/// Only exceptional points go to exceptional points. Those go to base points, so the map
/// misses the rest of the inverse's exceptional lines, and is neither onto nor one-to-one.
pub(crate) fn exceptional_image(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (first, second) = (&subject.heron.maps[index % 2], &subject.heron.maps[1 - index % 2]);
    same_form(
        &format!("the exceptional locus of {} after {}", second.name, first.name),
        &exceptional_locus(second).compose(&first.map).primitive(),
        &exceptional_locus(first).pow(2),
    )
}

/// Draws an ordinary triangle with α < β in rational coordinates, and reflects B in the
/// foot of the height from C. The triangle ACB′ is then measured, and compared with H.
pub(crate) fn construction(subject: &Subject, _: usize, rng: &mut Rng) -> Outcome {
    // The angles are those of squares of Gaussian integers, and their sum is below π.
    let (run, low, high) = (12, rng.i32(1..6), rng.i32(6..24));
    let [alpha, beta] = [low, high].map(|rise| {
        let turn = Gaussian::new(run, rise).square() * Gaussian::real((1, run * run + rise * rise));
        Angle { cos: Gaussian::real(turn.re), sin: Gaussian::real(turn.im) }
    });
    let sides = (subject.triangles.sides_of)(&alpha, &beta);
    let [a, b, c] = &sides;
    // Points of the real plane are complex numbers, with A = 0 and B = c.
    let turn = |angle: &Angle| &angle.cos + &angle.sin * Gaussian::new(0, 1);
    let apex = b * turn(&alpha);
    let reflected = Gaussian::real(apex.re.clone() * 2u32) - c;
    ensure!(
        Gaussian::real((&apex - c).norm()) == a.square() && (&apex - &reflected).norm() == a.norm(),
        "B'CB is not isosceles for the sides {}",
        list(&sides)
    );
    let at_apex = (subject.heron.maps[0].new_beta)(&alpha, &beta);
    ensure!(
        (&reflected - &apex) * b == -&apex * turn(&at_apex) * a,
        "for the sides {}, the angle ACB' is not {at_apex}",
        list(&sides)
    );
    let image = subject.heron.maps[0].map.each_ref().map(|coordinate| value(coordinate, &sides));
    ensure!(
        image == [a, &reflected, b].map(|side| side * c),
        "H sends the sides {} to {}, which is not the shape of ACB'",
        list(&sides),
        list(&image)
    );
    Ok(())
}

/// H fixes E± and takes F± to G∓. S exchanges E± with F±, and fixes G₀ and G±.
pub(crate) fn landmark_moves(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (name, from, to) = subject.heron.landmark_moves[index];
    let map = if name == 'H' { &subject.heron.maps[0].map } else { &swap() };
    let found = image(map, &coordinates(from));
    ensure!(
        is_same_point(&found, &coordinates(to)),
        "{name} sends {from} to {found:?}, not to {to}"
    );
    Ok(())
}

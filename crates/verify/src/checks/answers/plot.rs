//! `pqtri plot`: the lines lie on the curve and cover it, and all else is in its place.

use fastrand::Rng;
use pqtri_answers::internal::Question;
use pqtri_geometry::View;

use super::Asker;
use super::asker::{about, same_bytes};
use crate::Outcome;
use crate::oracle::answers::law::{Law, SIDES};
use crate::oracle::answers::picture::{Chord, Dot, Window};
use crate::subject::Subject;

/// Each parity of p and q, each order of φ with a curve of its own kind, and each reach of the square.
const RELATIONS: [&str; 14] = [
    "2:3",
    "1:1",
    "1:2",
    "C=4A",
    "B=2C",
    "1:7",
    "5:3",
    "3A+2B=180",
    "2A-B=180",
    "3B-C=360",
    "C=90",
    "A=36",
    "C-A=90",
    "3A-2B=-45",
];

pub(crate) const COUNT: usize = 2 * RELATIONS.len();

/// The pictures of the first relation, without the lines of its curve.
const FRAMES: [&str; 2] = [
    include_str!("../../../fixtures/affine.svg"),
    include_str!("../../../fixtures/projective.svg"),
];

pub(crate) fn check(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let relation = RELATIONS[index / 2];
    let law = &Law::read(relation)?;
    let (view, window) =
        [(View::Affine, Window::affine(law)), (View::Projective, Window(None))][index % 2];
    let question = Question::Plot { relation, view };
    let (svg, _) = Asker::new(subject).printed(question)?;
    let frame = FRAMES.get(index).map_or(Ok(()), |frame| same_bytes(frame, &svg));
    let fits =
        frame.and_then(|()| lines(&svg, law, window)).and_then(|()| marks(&svg, law, window));
    fits.map_err(|fault| about(question, fault))
}

fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    tag.split_once(&format!(" {name}=\""))?.1.split('"').next()
}

/// The strokes of the path with this id.
fn strokes(svg: &str, id: &str) -> Outcome<Vec<Vec<Dot>>> {
    let dot = |text: &str| {
        let (x, y) = text.trim().split_once(',')?;
        Some([x.parse().ok()?, y.parse().ok()?])
    };
    let data = svg
        .lines()
        .find(|tag| attribute(tag, "id") == Some(id))
        .and_then(|tag| attribute(tag, "d"));
    let strokes = data.and_then(|data| {
        data.strip_prefix('M')?
            .split('M')
            .map(|stroke| stroke.split('L').map(dot).collect())
            .collect()
    });
    strokes.ok_or_else(|| format!("the path {id} is not read"))
}

fn lines(svg: &str, law: &Law, window: Window) -> Outcome {
    for (id, true_line) in
        [("curve", window.real_curve(law)), ("ordinary", window.ordinary_arc(law))]
    {
        let strokes = strokes(svg, id)?;
        let drawn: Vec<Chord> = strokes
            .iter()
            .flat_map(|dots| dots.windows(2))
            .map(|pair| [pair[0], pair[1]])
            .collect();
        let outside = drawn.iter().flatten().find(|&&dot| !window.shows(dot, -0.1));
        if let Some(dot) = outside.copied().or_else(|| window.stray(&drawn, &true_line)) {
            return Err(format!("the path {id} leaves the curve at {dot:.1?}"));
        }
        if let Some(dot) = window.stray(&true_line, &drawn) {
            return Err(format!("the path {id} misses the curve at {dot:.1?}"));
        }
    }
    Ok(())
}

fn is_near(x: Dot, y: Dot) -> bool {
    (x[0] - y[0]).hypot(x[1] - y[1]) < 0.02
}

/// The shaded region, the dots, and every word.
fn marks(svg: &str, law: &Law, window: Window) -> Outcome {
    let region = strokes(svg, "euclidean")?.concat();
    let has_corner = |corner| region.iter().any(|&dot| is_near(dot, window.dot(corner)));
    ensure!(
        [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]].into_iter().all(has_corner),
        "the region lacks a corner"
    );

    let title = format!("Triangles with {law}");
    ensure!(svg.contains(&format!("<title>{title}</title>")), "the title is not {title}");
    let mut words = vec![title];
    let reach = window.0.unwrap_or(0.0) as i32;
    words.extend(
        (1 - reach..reach)
            .filter(|&tick| tick != 0)
            .flat_map(|tick| [tick.to_string(), tick.to_string()]),
    );
    words.extend([1, 2].map(|role| format!("{}/{}", SIDES[law.roles[role]], SIDES[law.roles[0]])));

    let mut circles = svg.lines().filter(|tag| tag.starts_with("<circle"));
    #[rustfmt::skip]
    let landmarks = [
        (0, '+', [0, 1, 1]), (0, '-', [0, 1, -1]), (1, '+', [1, 0, 1]), (1, '-', [1, 0, -1]),
        (2, '+', [1, 1, 0]), (2, '-', [1, -1, 0]), (2, '0', [0, 0, 1]),
    ];
    for (role, mark, [a, b, c]) in landmarks {
        let name = format!("{}{mark}", ['E', 'F', 'G'][law.roles[role]]);
        // A point at infinity is marked in both of its directions.
        for sign in [1, -1].into_iter().take(if a == 0 { 2 } else { 1 }) {
            let centre = circles.next().map(|tag| {
                ["cx", "cy"]
                    .map(|axis| attribute(tag, axis).and_then(|x| x.parse().ok()).unwrap_or(0.0))
            });
            ensure!(
                centre.is_some_and(|centre| is_near(
                    centre,
                    window.dot([a, sign * b, sign * c].map(f64::from))
                )),
                "{name} is at {centre:?}"
            );
            words.extend([name.clone(), name.clone()]);
        }
    }
    let arc = if law.is_ratio() {
        format!("the exact ratio {}:{}", law.p, law.q)
    } else {
        "ordinary ones⟨*⟩".into()
    };
    words.extend(["the curve".into(), arc, "all ordinary triangles".into()]);
    same_bytes(
        &words.join("\n"),
        &itertools::join(svg.lines().filter(|line| !line.starts_with('<')), "\n"),
    )
}

//! Times as tables and as fitted growth.

use comfy_table::{Table, presets};
use pqtri_core::Ratio;

use crate::Family;

/// How long one system took on one ratio.
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    /// An engine, or another system.
    pub system: &'static str,
    /// The family of the ratio.
    pub family: Family,
    /// The ratio.
    pub ratio: Ratio,
    /// The time for one computation.
    pub seconds: f64,
}

/// The exponent k of the least-squares fit of time ∝ degreeᵏ, on the last three timings.
/// Earlier ones mostly show overhead.
pub fn growth(timings: &[Timing]) -> Option<f64> {
    let points: Vec<(f64, f64)> = timings
        .iter()
        .rev()
        .take(3)
        .map(|timing| (f64::from(timing.ratio.degree()).ln(), timing.seconds.ln()))
        .collect();
    let mean = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
    let spread: f64 = points.iter().map(|(x, _)| (x - mean).powi(2)).sum();
    (points.len() > 1).then(|| points.iter().map(|(x, y)| (x - mean) * y).sum::<f64>() / spread)
}

/// A time, to two or three digits.
pub fn show_seconds(seconds: f64) -> String {
    let (size, unit) = [(1.0, "s"), (1e-3, "ms")]
        .into_iter()
        .find(|(size, _)| seconds >= *size)
        .unwrap_or((1e-6, "µs"));
    format!("{} {unit}", short(seconds / size))
}

/// A speed-up, to two or three digits.
pub fn show_factor(factor: f64) -> String {
    let unit = 10f64.powf(factor.log10().floor() - 2.0).max(1.0);
    format!("{}×", short(if factor < 1000.0 { factor } else { (factor / unit).round() * unit }))
}

fn short(value: f64) -> String {
    // The limits lie where rounding adds a digit.
    format!("{value:.*}", if value < 0.995 { 2 } else { usize::from(value < 9.95) })
}

/// A Markdown table.
pub fn markdown(header: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    Table::new().load_style(presets::ASCII_MARKDOWN).set_header(header).add_rows(rows).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fit_recovers_a_power_law() {
        let cubic = |ratio: Ratio| 1e-6 * f64::from(ratio.degree()).powi(3);
        let timing =
            |ratio| Timing { system: "", family: Family::Fibonacci, ratio, seconds: cubic(ratio) };
        let timings: Vec<Timing> = Family::Fibonacci.ratios().into_iter().map(timing).collect();
        assert!((growth(&timings).unwrap() - 3.0).abs() < 1e-9);
        assert_eq!(growth(&timings[..1]), None);
    }

    #[test]
    fn figures_show_few_digits() {
        assert_eq!([2.34, 0.15, 8.61e-5].map(show_seconds), ["2.3 s", "150 ms", "86 µs"]);
        assert_eq!([0.999, 9.97].map(show_factor), ["1.0×", "10×"]);
        assert_eq!([0.456, 57.3, 12_345.0].map(show_factor), ["0.46×", "57×", "12300×"]);
    }
}

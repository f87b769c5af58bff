//! Times and factors, to as many digits as they deserve.

/// A number of seconds, and its name.
pub(crate) type Unit = (f64, &'static str);

pub(crate) fn unit_of(seconds: f64) -> Unit {
    [(1.0, "s"), (1e-3, "ms")]
        .into_iter()
        .find(|(size, _)| seconds >= *size)
        .unwrap_or((1e-6, "µs"))
}

pub(crate) fn seconds_in(seconds: f64, (size, _): Unit) -> String {
    short(seconds / size, 0.995)
}

/// A time, to two or three digits.
pub fn show_seconds(seconds: f64) -> String {
    let unit = unit_of(seconds);
    format!("{} {}", seconds_in(seconds, unit), unit.1)
}

/// A speed-up, to two or three digits. Near 1, where a few percent matter, it has two decimals.
pub fn show_factor(factor: f64) -> String {
    let unit = 10f64.powf(factor.log10().floor() - 2.0).max(1.0);
    let rounded = if factor < 1000.0 { factor } else { (factor / unit).round() * unit };
    format!("{}×", short(rounded, 1.995))
}

fn short(value: f64, two_decimals_below: f64) -> String {
    // The limits lie where rounding adds a digit.
    format!("{value:.*}", if value < two_decimals_below { 2 } else { usize::from(value < 9.95) })
}

#[test]
fn figures_show_few_digits() {
    assert_eq!([2.34, 0.15, 8.61e-5].map(show_seconds), ["2.3 s", "150 ms", "86 µs"]);
    assert_eq!([0.999, 1.997, 9.97].map(show_factor), ["1.00×", "2.0×", "10×"]);
    assert_eq!([0.456, 57.3, 12_345.0].map(show_factor), ["0.46×", "57×", "12300×"]);
}

//! Prints the "Pythagorean theorem" of a few families of triangles, each with its smallest integer triangle.

fn main() -> Result<(), pqtri::Error> {
    for text in ["C=90", "A=2B", "3A+2B=180", "C=45"] {
        let angles: pqtri::Angles = text.parse()?;
        println!("{angles}: {} = 0", pqtri::equation(angles)?);
        match pqtri::triples(angles)?.next() {
            Some(first) => println!("  first in integers: {:?}", first.sides),
            None => println!("  none has integer sides"),
        }
    }
    Ok(())
}

//! Problem 1 of the IMO of 1968: the sides are consecutive integers, and one angle is twice another.

use pqtri::Solutions;

fn main() -> Result<(), pqtri::Error> {
    let answer = pqtri::solve("A=2B".parse()?, &"a=b+2, c=b+1".parse()?)?;
    if let Solutions::Triangles { triangles, .. } = &answer.solutions {
        for [a, b, c] in triangles {
            println!("a = {}, b = {}, c = {}", a.length, b.length, c.length);
        }
    }
    println!("{}", pqtri::check("A=2B".parse()?, "a² = b(b + c)")?);
    Ok(())
}

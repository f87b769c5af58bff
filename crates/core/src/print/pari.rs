//! Large polynomials for PARI/GP, as vectors of terms that `Polrev` then nests.
//!
//! Its polynomials are dense, so adding up terms takes dozens of times more
//! time and stack than building them from the inside out.

use super::{Layout, push_number};
use crate::Monomial;

/// Up to this degree a plain sum does as well, and is easier to read.
pub(super) const SUM_DEGREE: u32 = 12;

/// `Polrev` must follow the priority of the variables, which depends on the user's session.
const EPILOGUE: &str = r"{
my(n = #f, m = matrix(n, n), v = variables('a + 'b + 'c));
my(place = [select(name -> name == w, ['a, 'b, 'c], 1)[1] | w <- v]);
foreach(f, row, foreach(row, t, m[t[place[1]] + 1, t[place[2]] + 1] = t[4]));
for(i = 1, n, f[i] = Polrev(vector(n + 1 - i, j, if(m[i, j], m[i, j] * v[3]^(n + 1 - i - j))), v[2]));
f = Polrev(f, v[1]);
}
0; \\ read() copies the last value, and a copy of f would double the stack.
";

pub(super) struct Vectors {
    /// The power of b in the vector that is open.
    row: Option<u32>,
}

impl Vectors {
    pub(super) fn begin(out: &mut String, degree: u32) -> Self {
        out.push_str("\\\\ If the stack overflows, first run default(parisizemax, \"4G\").\n");
        out.push_str("\\\\ [i, j, k, n] is the term n*a^i*b^j*c^k.\n");
        *out += &format!("f = vector({}, j, []);\n", degree + 1);
        Self { row: None }
    }
}

impl Layout for Vectors {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        if self.row == Some(monomial.b) {
            out.push_str(", [");
        } else {
            out.push_str(if self.row.is_some() { "];\nf[" } else { "f[" });
            push_number(out, monomial.b + 1);
            out.push_str("] = [[");
            self.row = Some(monomial.b);
        }
        for exponent in monomial.exponents() {
            push_number(out, exponent);
            out.push_str(", ");
        }
        out.extend([coefficient, "]"]);
    }

    fn end(&mut self, out: &mut String) {
        out.extend([if self.row.is_some() { "];\n" } else { "" }, EPILOGUE]);
    }
}

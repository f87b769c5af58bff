//! Scripts for other computer algebra systems.
//!
//! One long sum overflows the parsers of several systems, so a script adds a
//! short sum to `f` per statement. PARI/GP copies `f` at each addition and
//! gets vectors of coefficients instead.
//!
//! The user may have given a, b and c values, so each script first makes them variables again.

use super::sum::Symbols;
use super::{Heading, Layout, pari};
use crate::Monomial;

/// A computer algebra system that pqtri can write for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum System {
    /// Python with SymPy.
    SymPy,
    /// SageMath.
    Sage,
    /// PARI/GP.
    Pari,
    /// Singular.
    Singular,
    /// Maxima.
    Maxima,
    /// Mathematica.
    Mathematica,
    /// Maple.
    Maple,
}

/// Terms in one statement. Python compiles a sum by recursion, 1,000 deep at most.
const STATEMENT_TERMS: usize = 100;

/// Python refuses longer integer literals.
const PYTHON_LITERAL_DIGITS: usize = 4300;

/// The fixed text of one system's scripts.
struct Dialect {
    comment: [&'static str; 2],
    prologue: &'static str,
    symbols: Symbols,
    /// What stands before and after each short sum.
    statement: [&'static str; 2],
    /// What stands around an integer too long for a literal, where there is such a limit.
    long_integer: Option<[&'static str; 2]>,
    epilogue: &'static str,
}

impl System {
    fn dialect(self) -> Dialect {
        let plain = |comment, prologue, statement| Dialect {
            comment,
            prologue,
            symbols: Symbols::PLAIN,
            statement,
            long_integer: None,
            epilogue: "",
        };
        match self {
            Self::SymPy => Dialect {
                comment: ["# ", ""],
                prologue: "from decimal import Decimal\nfrom sympy import ZZ, ring, symbols\n\
                           _, a, b, c = ring(\"a b c\", ZZ)\nf = 0\n",
                symbols: Symbols { times: "*", power: ["**", ""] },
                statement: ["f += ", "\n"],
                long_integer: Some(["int(Decimal(\"", "\"))"]),
                epilogue: "f = f.as_expr()\na, b, c = symbols(\"a b c\")\n",
            },
            Self::Sage => Dialect {
                long_integer: Some(["ZZ(\"", "\")"]),
                ..plain(["# ", ""], "R.<a, b, c> = ZZ[]\nf = R(0)\n", ["f += ", "\n"])
            },
            Self::Pari => {
                plain(["\\\\ ", ""], "a = 'a; b = 'b; c = 'c;\nf = 0;\n", ["f += ", ";\n"])
            }
            Self::Singular => plain(
                ["// ", ""],
                "if (defined(a) > 0) { kill a; }\nif (defined(b) > 0) { kill b; }\n\
                 if (defined(c) > 0) { kill c; }\nif (defined(f) > 0) { kill f; }\n\
                 ring r = 0, (a, b, c), dp;\npoly f = 0;\n",
                ["f = f + (", ");\n"],
            ),
            Self::Maxima => {
                plain(["/* ", " */"], "remvalue(a, b, c)$\nf: 0$\n", ["f: f + (", ")$\n"])
            }
            Self::Mathematica => plain(
                ["(* ", " *)"],
                "Clear[a, b, c]; (* They may have had values. *)\nf = 0;\n",
                ["f += ", ";\n"],
            ),
            Self::Maple => {
                plain(["# ", ""], "unassign('a', 'b', 'c'):\nf := 0:\n", ["f := f + (", "):\n"])
            }
        }
    }
}

/// Writes the head of a script, and returns the layout for the rest.
pub(super) fn begin(out: &mut String, system: System, heading: Heading) -> Box<dyn Layout + Send> {
    let dialect = system.dialect();
    let [open, close] = dialect.comment;
    *out += &format!("{open}f = 0 on the triangles with angles {heading}{close}\n");
    let degree = heading.degree();
    if system == System::Pari && degree > pari::SUM_DEGREE {
        return Box::new(pari::Vectors::begin(out, degree));
    }
    out.push_str(dialect.prologue);
    Box::new(Statements { dialect, in_statement: 0 })
}

struct Statements {
    dialect: Dialect,
    in_statement: usize,
}

impl Statements {
    fn close(&mut self, out: &mut String) {
        if self.in_statement > 0 {
            out.push_str(self.dialect.statement[1]);
            self.in_statement = 0;
        }
    }
}

impl Layout for Statements {
    fn term(&mut self, out: &mut String, coefficient: &str, monomial: Monomial) {
        let Dialect { symbols, statement, long_integer, .. } = &self.dialect;
        let first = self.in_statement == 0;
        if first {
            out.push_str(statement[0]);
        }
        let digits = coefficient.trim_start_matches('-');
        match long_integer {
            Some([open, close]) if digits.len() > PYTHON_LITERAL_DIGITS => {
                let sign = &coefficient[..coefficient.len() - digits.len()];
                symbols.push(out, first, &[sign, open, digits, close].concat(), monomial);
            }
            _ => symbols.push(out, first, coefficient, monomial),
        }
        self.in_statement += 1;
        if self.in_statement == STATEMENT_TERMS {
            self.close(out);
        }
    }

    fn end(&mut self, out: &mut String) {
        self.close(out);
        out.push_str(self.dialect.epilogue);
    }
}

//! The lines of a list, as text or as CSV. Every field is digits or a fixed word, so nothing needs quoting.
//!
//! In a million small triangles, `write!` would take most of the time. So each piece is stored as a
//! block of fixed size, of which the next piece covers what is not needed.

use std::io::{self, Write};

use pqtri_geometry::IntegerTriangle;
use pqtri_geometry::internal::{Triple, Words};

use super::ListFormat;

/// Lines gather to so many bytes.
const FULL: usize = 1 << 16;

/// No line of words is longer, with the block at its end.
const LINE: usize = 160;

pub(super) struct Rows {
    /// What stands before a, b, c, the perimeter and the kind.
    leads: [&'static str; 5],
    bytes: Vec<u8>,
    /// How many of the bytes are lines.
    used: usize,
}

/// Some bytes at the start of a block.
#[derive(Clone, Copy)]
struct Piece([u8; 16], usize);

impl Piece {
    fn of(text: &str) -> Self {
        let mut block = [0; 16];
        block[..text.len()].copy_from_slice(text.as_bytes());
        Self(block, text.len())
    }
}

impl Rows {
    pub(super) fn new(format: ListFormat) -> Self {
        let leads = match format {
            ListFormat::Csv => ["", ",", ",", ",", ","],
            _ => ["(", ", ", ", ", ")  perimeter ", "  "],
        };
        Self { leads, bytes: Vec::new(), used: 0 }
    }

    pub(super) fn push(&mut self, triple: Triple) {
        let triangle = match triple {
            Triple::Small(words) => return self.push_words(&[words]),
            Triple::Large(triangle) => triangle,
        };
        let ([first, second, third, fourth, last], kind) = (self.leads, triangle.shape());
        let IntegerTriangle { sides: [a, b, c], perimeter, .. } = *triangle;
        self.bytes.truncate(self.used);
        self.bytes.extend(
            format!("{first}{a}{second}{b}{third}{c}{fourth}{perimeter}{last}{kind}\n").bytes(),
        );
        self.used = self.bytes.len();
    }

    pub(super) fn push_words(&mut self, run: &[Words]) {
        use pqtri_geometry::LargestAngle::{Acute, Obtuse, Right};
        self.bytes.resize(self.bytes.len().max(self.used + LINE * run.len()), 0);
        let (leads, kinds) =
            (self.leads.map(Piece::of), [Acute, Right, Obtuse].map(|kind| Piece::of(kind.name())));
        for words in run {
            let (line, mut end) = (&mut self.bytes[self.used..][..LINE], 0);
            for (lead, number) in leads.iter().zip(words.numbers()) {
                end = put_piece(line, end, lead);
                end = put_number(line, end, number);
            }
            end = put_piece(line, end, &leads[4]);
            end = put_piece(line, end, &kinds[words.shape() as usize]);
            line[end] = b'\n';
            self.used += end + 1;
        }
    }

    pub(super) fn is_full(&self) -> bool {
        self.used >= FULL
    }

    pub(super) fn write(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.bytes[..std::mem::take(&mut self.used)])?;
        out.flush()
    }
}

#[inline]
fn put_piece(line: &mut [u8], place: usize, Piece(block, length): &Piece) -> usize {
    line[place..][..block.len()].copy_from_slice(block);
    place + length
}

/// Writes a positive number, and gives the place after it.
#[inline]
fn put_number(line: &mut [u8], place: usize, number: u64) -> usize {
    const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
    if number >= 100_000_000 {
        let mut digits = itoa::Buffer::new();
        let digits = digits.format(number).as_bytes();
        line[place..][..digits.len()].copy_from_slice(digits);
        return place + digits.len();
    }
    // The eight digits are split into two fours, four pairs and eight bytes, each time side by side in one word.
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x7f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (pairs * 103) >> 10 & 0xf_000f_000f_000f;
    let digits = tens | (pairs - 10 * tens) << 8;
    let leading_zeros = digits.trailing_zeros() / 8;
    line[place..][..8].copy_from_slice(&((digits | ZEROS) >> (8 * leading_zeros)).to_le_bytes());
    place + 8 - leading_zeros as usize
}

#[test]
fn numbers_print_as_usual() {
    let every_four_digits = (1..10_000).flat_map(|x| [x, 10_000 * x, 10_001 * x]);
    for number in every_four_digits.chain([100_000_000, u64::MAX]) {
        let mut line = [0; 32];
        let end = put_number(&mut line, 0, number);
        assert_eq!(line[..end], *number.to_string().as_bytes());
    }
}

//! The lines of a list, as text or as CSV. Every field is digits or a fixed word, so nothing needs quoting.
//!
//! In a million small triangles, `write!` would take most of the time. So each piece is stored as a
//! block of fixed size, of which the next piece covers what is not needed.

use std::io::{self, Write};

use pqtri_geometry::IntegerTriangle;
use pqtri_geometry::LargestAngle::{Acute, Obtuse, Right};
use pqtri_geometry::internal::{Triple, Words};

use super::ListFormat;

/// Lines gather to so many bytes.
const FULL: usize = 1 << 17;

/// Room for a line of words. A place within it fits in a byte, so no block that starts there can pass its end.
type Line = [u8; 256 + 32];

/// The four digits of each number below 10⁴, as bytes from 0 to 9. The first digit is the lowest byte.
static DIGITS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        table[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};

pub(super) struct Rows {
    /// What stands before a, b, c, the perimeter and the kind.
    leads: [&'static str; 5],
    /// The first four as blocks.
    lead_pieces: [Piece; 4],
    /// The end of a line, for each kind.
    kind_pieces: [Piece; 3],
    bytes: Vec<u8>,
    /// How many of the bytes are lines.
    used: usize,
}

/// Some bytes at the start of a block.
#[derive(Clone, Copy)]
struct Piece([u8; 16], u8);

impl Piece {
    fn of(text: &str) -> Self {
        let mut block = [0; 16];
        block[..text.len()].copy_from_slice(text.as_bytes());
        Self(block, text.len() as u8)
    }
}

impl Rows {
    pub(super) fn new(format: ListFormat) -> Self {
        let leads = match format {
            ListFormat::Csv => ["", ",", ",", ",", ","],
            _ => ["(", ", ", ", ", ")  perimeter ", "  "],
        };
        let kind_pieces =
            [Acute, Right, Obtuse].map(|kind| Piece::of(&format!("{}{kind}\n", leads[4])));
        Self {
            leads,
            lead_pieces: std::array::from_fn(|place| Piece::of(leads[place])),
            kind_pieces,
            bytes: Vec::new(),
            used: 0,
        }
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
        for words in run {
            let line = loop {
                match self.bytes[self.used..].first_chunk_mut() {
                    Some(line) => break line,
                    None => self.bytes.resize(self.used + size_of::<Line>(), 0),
                }
            };
            let mut end = 0;
            for (lead, number) in self.lead_pieces.iter().zip(words.numbers()) {
                end = put_piece(line, end, lead);
                end = put_number(line, end, number);
            }
            self.used +=
                usize::from(put_piece(line, end, &self.kind_pieces[words.shape() as usize]));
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
fn put_piece(line: &mut Line, place: u8, Piece(block, length): &Piece) -> u8 {
    line[place.into()..][..block.len()].copy_from_slice(block);
    place + length
}

/// Writes a positive number, and gives the place after it.
#[inline]
fn put_number(line: &mut Line, place: u8, number: u64) -> u8 {
    const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);
    if number >= 100_000_000 {
        return put_long_number(line, place, number);
    }
    let (high, low) = (number as u32 / 10_000, number as u32 % 10_000);
    let digits = u64::from(DIGITS[high as usize]) | u64::from(DIGITS[low as usize]) << 32;
    let leading_zeros = digits.trailing_zeros() / 8;
    let text = (digits | ZEROS) >> (8 * leading_zeros);
    line[place.into()..][..8].copy_from_slice(&text.to_le_bytes());
    place + 8 - leading_zeros as u8
}

#[inline(never)]
fn put_long_number(line: &mut Line, place: u8, number: u64) -> u8 {
    let mut digits = itoa::Buffer::new();
    let digits = digits.format(number).as_bytes();
    line[place.into()..][..digits.len()].copy_from_slice(digits);
    place + digits.len() as u8
}

#[test]
fn numbers_print_as_usual() {
    let every_four_digits = (1..10_000).flat_map(|x| [x, 10_000 * x, 10_001 * x]);
    for number in every_four_digits.chain([100_000_000, u64::MAX]) {
        let mut line = [0; size_of::<Line>()];
        let end = put_number(&mut line, 0, number);
        assert_eq!(line[..end.into()], *number.to_string().as_bytes());
    }
}

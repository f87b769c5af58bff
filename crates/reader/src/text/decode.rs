//! From the bytes of a file to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8, UTF-16 or Windows-1252.
///
/// A byte-order mark decides. Without one, zero bytes mean UTF-16, since every
/// equation has ASCII in it, and what is not valid UTF-8 is Windows-1252. A wrong
/// choice cannot change the meaning: it yields characters that the reader refuses.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let encoding: &Encoding = match (zeros(0), zeros(1)) {
        (even, odd) if 8 * (even + odd) <= bytes.len() => {
            if str::from_utf8(bytes).is_ok() {
                UTF_8
            } else {
                WINDOWS_1252
            }
        }
        (even, odd) if even > odd => UTF_16BE,
        _ => UTF_16LE,
    };
    encoding.decode(bytes).0
}

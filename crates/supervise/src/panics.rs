//! A panic as a value.

use std::panic::{AssertUnwindSafe, catch_unwind};

/// The result of `work`, or the message of its panic.
pub fn caught<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let literal = payload.downcast_ref::<&str>().copied();
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        literal.or(formatted).unwrap_or("no message").to_owned()
    })
}

#[test]
fn both_kinds_of_message_are_kept() {
    let place = 3;
    assert_eq!(caught(|| place), Ok(3));
    assert_eq!(caught::<()>(|| panic!("plain")), Err("plain".into()));
    assert_eq!(caught::<()>(|| panic!("at {place}")), Err("at 3".into()));
}

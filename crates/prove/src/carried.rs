//! How the build script writes a Coq file into the program.

/// The file as a Rust expression. Its lines end in LF, however the checkout ends them.
pub(crate) fn entry(path: &str, text: &str) -> String {
    format!("Source {{ path: {path:?}, text: {:?} }},\n", text.replace("\r\n", "\n"))
}

#[test]
fn a_checkout_with_crlf_carries_the_same_text() {
    let text = "(** One. *)\nTheorem one : True.\n\nTheorem two : True.\n";
    assert_eq!(entry("A.v", &text.replace('\n', "\r\n")), entry("A.v", text));
}

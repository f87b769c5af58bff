//! The statements of Koshkin's paper as checks that can fail

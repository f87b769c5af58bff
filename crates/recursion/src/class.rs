//! A polynomial in y = x², with coefficients of any size.

/// One parity class of a row, lowest coefficient first.
pub(crate) trait Class: Clone + Default + Send {
    /// A coefficient, or a part of one, on its way to another row.
    type Piece;

    /// Puts a piece into the coefficient of y^`power`, in a class that can have `size` coefficients.
    fn put(&mut self, power: usize, piece: Self::Piece, size: usize);

    /// Hands over all that is not zero, each piece after its power of y.
    fn take_pieces(self, take: impl FnMut(usize, Self::Piece));

    fn negated(piece: Self::Piece) -> Self::Piece;

    /// Multiplies `even` + x `odd` by x + 1, or by x − 1 if `minus`.
    fn multiply_linear(even: &mut Self, odd: &mut Self, minus: bool);

    /// Multiplies by (y − 1)^`passes`.
    fn multiply(&mut self, passes: usize);

    /// Divides by (y − 1)^`passes`, or gives `None` if there is a remainder.
    fn divide(&mut self, passes: usize) -> Option<()>;
}

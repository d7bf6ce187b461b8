//! ALGOL inside Rust. A crate that uses these macros also depends on `algol-rt`.
//!
//! ```
//! algol_macros::algol! {
//!     integer procedure steps(n); value n; integer n;
//!     steps := if n = 1 then 0 else 1 + steps(if n % 2 * 2 = n then n % 2 else 3 * n + 1);
//! }
//!
//! assert_eq!(steps(27), 111);
//! ```

mod error;
mod expand;
mod input;
mod position;
mod settings;
mod text;

use proc_macro::TokenStream;

use input::Input;

/// Translates the ALGOL that it holds, as tokens or as one string literal.
///
/// Procedure declarations become `pub` functions. A block becomes an expression of type `()`.
///
/// | Leading attribute | Meaning |
/// | --- | --- |
/// | `#![dialect = "algolw"]` | The dialect, by the name that the `algol` command has for it. The default is `algol60`. |
/// | `#![numerics = "machine"]` | The arithmetic: `native`, or for Burroughs ALGOL that of the `machine`. |
/// | `#![fidelity]` | The block runs on the B6700 simulator. It needs the feature `b6000` of `algol-rt`, and can have no imports. |
/// | `#![import(n: i32, mut a: Array<f64, 1>)]` | The Rust variables that a block uses. `n: i32 = expression` imports any other value or place. |
///
/// A procedure with a `code` or external body calls the Rust function of its name.
///
/// ```
/// fn weight(i: i32) -> f64 {
///     f64::from(i).recip()
/// }
///
/// let (n, mut total) = (2, 0.0);
/// algol_macros::algol! {
///     #![import(n: i32, mut total: f64)]
///     begin
///         real procedure weight(i); value i; integer i; code;
///         integer i;
///         for i := 1 step 1 until n do total := total + weight(i)
///     end
/// }
/// assert_eq!(total, 1.5);
/// ```
///
/// Rust's lexer refuses some ALGOL, such as `'BEGIN'`, `¬` and an apostrophe in a comment, and it
/// drops all that follows `//`. Put such text in a string.
#[proc_macro]
pub fn algol(tokens: TokenStream) -> TokenStream {
    expand::expand(tokens, Input::inline)
}

/// Translates the ALGOL file at a path, which is relative to the calling file as in `include_str!`.
///
/// It takes the leading attributes of [`algol!`], and gives what that would. Without
/// `#![dialect]` the dialect is detected. The crate is rebuilt when the file changes.
///
/// ```
/// algol_macros::include_algol!("../examples/gcd.alg");
///
/// assert_eq!(gcd(12, 18), 6);
/// ```
#[proc_macro]
pub fn include_algol(tokens: TokenStream) -> TokenStream {
    expand::expand(tokens, Input::file)
}

/// Has the guide's examples tested.
#[cfg(doctest)]
#[doc = include_str!("../../docs/embedding.md")]
struct Guide;

//! Calls a procedure from an ALGOL file.

algol_macros::include_algol!("gcd.alg");

fn main() {
    println!("{}", gcd(1071, 462));
}

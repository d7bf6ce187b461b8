use algol_macros::algol;

fn main() {
    algol! { #![dialect = "cobol"] begin end }
    algol! { #![dialect = algolw] begin end }
    algol! { #![dialect = "algol60"] #![dialect = "algolw"] begin end }
    algol! { #![numerics = "machine"] begin end }
    algol! { #![colour] begin end }
    algol! { #![import(n: usize)] begin end }
    algol! { #![import(n: i32, n: i32)] begin end }
    algol! { #![import(n: i32)] procedure p; ; }
}

use std::process::ExitCode;

use algol_rt::algolw::write;
use algol_rt::Ref;

algol_rt::record! {
    struct Cat {
        lives: i32,
    }
}

algol_rt::record! {
    struct Dog {
        tricks: i32,
    }
}

algol_rt::reference! {
    enum CatOrDog {
        Null,
        Cat(Ref<Cat>),
        Dog(Ref<Dog>),
    }
}

fn program() {
    let pet = Ref::new(Dog { tricks: 3 }).to::<CatOrDog>();
    write().item("before");
    write().item(pet.to::<Cat>().lives());
}

fn main() -> ExitCode {
    algol_rt::run(program)
}

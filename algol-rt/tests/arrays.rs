//! Arrays, used as translated code uses them.

use algol_rt::{ANY_RANK, Array, ArrayStore, Cells, View, round};

#[test]
fn elements_lie_by_rows() {
    let mut a: Array<i32, 3> = Array::new([1..=2, -1..=1, 5..=6]);
    a[[2, 0, 6]] = 7;
    assert_eq!(a.as_slice().iter().position(|&x| x == 7), Some(6 + 2 + 1));
    assert_eq!(a.bounds(), [1..=2, -1..=1, 5..=6]);
}

#[test]
fn exactly_the_subscripts_within_bounds_are_taken() {
    let a: Array<bool, 2> = Array::new([-1..=1, 2..=3]);
    let tried = [i32::MIN, -2, -1, 0, 1, 2, 3, 4, i32::MAX];
    for (i, j) in tried.into_iter().flat_map(|i| tried.map(|j| (i, j))) {
        let within = (-1..=1).contains(&i) && (2..=3).contains(&j);
        assert_eq!(std::panic::catch_unwind(|| a[[i, j]]).is_ok(), within);
    }
}

#[test]
#[should_panic(expected = "subscript 4 is outside the bounds 1:3 of dimension 2")]
fn a_row_does_not_run_into_the_next() {
    let _ = Array::<f64, 2>::new([1..=3, 1..=3])[[1, 4]];
}

#[test]
#[should_panic(expected = "subscript -2147483648 is outside the bounds 2147483647:2147483647")]
fn subscripts_do_not_wrap() {
    let _ = Array::<f64, 1>::new(i32::MAX..=i32::MAX)[i32::MIN];
}

#[test]
#[should_panic(expected = "subscript 1 is outside the bounds 1:-5 of dimension 1")]
fn an_empty_array_is_legal_until_used() {
    let upper = -5;
    let _ = Array::<f64, 4>::new([1..=upper, 0..=i32::MAX, 0..=i32::MAX, 0..=9])[[1; 4]];
}

#[test]
#[should_panic(expected = "at most 2147483647 elements")]
fn an_absurd_size_faults() {
    Array::<f64, 3>::new([i32::MIN..=i32::MAX, i32::MIN..=i32::MAX, 1..=2]);
}

#[test]
#[should_panic(expected = "the bounds hold 3 elements, not 2")]
fn a_vec_must_fill_the_bounds() {
    Array::<i32, 1>::from_vec(1..=3, vec![1, 2]);
}

#[test]
fn cells_alias_and_views_follow() {
    fn shift(to: Cells<f64, 1>, from: View<f64, 1>) {
        for i in 2..4 {
            to[i].set(from.get(i - 1));
        }
    }
    let mut a = Array::from_vec(1..=3, vec![1.5, 2.0, 3.0]);
    let cells = a.cells();
    let before = cells.to_array();
    shift(cells, cells.view());
    assert_eq!(cells.map(round).as_slice(), [2, 2, 2]);
    shift(cells, before.view());
    assert_eq!(a.map(round).view().map(f64::from).into_vec(), [2.0; 3]);
    assert_eq!(a.as_slice(), [1.5, 1.5, 2.0]);
}

#[test]
fn any_rank_takes_any_bounds() {
    let mut row: Array<i32, ANY_RANK> = Array::new(1..=2);
    let table: Cells<i32, ANY_RANK> = Array::new([1..=2, 1..=2]).into_cells();
    row[2] = 5;
    table[[2, 1]].set(row.view().get(2));
    assert_eq!(table.to_array().as_slice(), [0, 0, 5, 0]);
}

#[test]
#[should_panic(expected = "wrong number of subscripts: 2, for an array that takes 1")]
fn any_rank_counts_subscripts() {
    let _ = Array::<i32, ANY_RANK>::new(1..=2)[[1, 1]];
}

#[test]
fn an_own_array_keeps_what_old_and_new_bounds_share() {
    let store = ArrayStore::<i32, 2>::default();
    let first = store.enter([1..=2, 1..=2]);
    let again = store.enter([1..=2, 1..=2]);
    for (i, j) in [(1, 1), (1, 2), (2, 1), (2, 2)] {
        first[[i, j]].set(10 * i + j);
    }
    assert_eq!(again[[1, 2]].get(), 12);
    let moved = store.enter([2..=3, 0..=2]);
    assert_eq!(moved.to_array().as_slice(), [0, 21, 22, 0, 0, 0]);
}

fn numbered_cube() -> Array<i32, 3> {
    Array::from_vec([1..=2, 1..=3, 0..=1], (0..12).collect())
}

#[test]
fn slices_share_elements() {
    let mut cube = numbered_cube();
    let plane: Cells<i32, 2> = cube.cells().slice([None, Some(2), None]);
    assert_eq!(plane.to_array().as_slice(), [2, 3, 8, 9]);
    let (row, column): (Cells<i32, 1>, Cells<i32, 1>) =
        (plane.slice([Some(2), None]), plane.slice([None, Some(1)]));
    column[2].set(90);
    assert_eq!((row[0].get(), row.view().get(1)), (8, 90));
    assert_eq!(column.to_array().bounds(), [1..=2]);
    let dense: View<i32, 1> = cube.view().slice([Some(2), Some(2), None]);
    assert_eq!(dense.to_array().as_slice(), [8, 90]);
}

#[test]
fn a_slice_has_its_own_bounds() {
    let cube = numbered_cube();
    let refuses = |subscripts: [Option<i32>; 3], i: i32| {
        let get = || cube.view().slice::<1, 3>(subscripts).get(i);
        std::panic::catch_unwind(get).is_err()
    };
    assert!(refuses([Some(1), Some(1), None], 2));
    assert!(refuses([Some(1), None, Some(0)], 4));
    assert!(refuses([Some(1), None, Some(2)], 1));
    assert!(!refuses([Some(2), None, Some(1)], 3));
}

#[test]
fn an_empty_array_has_empty_slices() {
    let none = 0;
    let a: Array<i32, ANY_RANK> = Array::new([1..=none, 1..=3]);
    let column: View<i32, 1> = a.view().slice([None, Some(3)]);
    assert_eq!(column.to_array().as_slice(), []);
}

#[test]
fn collections_become_arrays_that_start_at_one() {
    let elements = vec![5, 6, 7];
    let address = elements.as_ptr();
    let array = Array::from(elements);
    assert_eq!((array.bounds(), array[1]), (vec![1..=3], 5));
    assert_eq!(array, Array::from(&[5, 6, 7][..]));
    assert_eq!(array, (5..8).collect());
    let elements = Vec::from(array);
    assert_eq!(elements.as_ptr(), address);
}

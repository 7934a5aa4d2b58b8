//! Takes a stored array piece by piece, whatever the order of its axes.

use std::io::{self, Read};

use active_flux_formats::npy::Header;

use crate::region::{self, PIECE, Region};

/// The pieces of an array in the order in which they are stored.
pub(super) fn pieces(header: &Header) -> Box<dyn Iterator<Item = Region>> {
    let whole = region::whole(&header.shape);
    if header.is_fortran_order {
        let pieces = region::pieces(&region::reversed(&whole), PIECE);
        Box::new(pieces.map(|piece| region::reversed(&piece)))
    } else {
        Box::new(region::pieces(&whole, PIECE))
    }
}

/// Reads the next piece, and gives its values in C order.
pub(super) fn read_piece(
    header: &Header,
    data: &mut impl Read,
    piece: &Region,
) -> io::Result<Vec<f64>> {
    let values = header.read_values(data, region::size(piece))?;
    Ok(match header.is_fortran_order {
        true => region::transposed(&values, &region::reversed(&region::shape(piece))),
        false => values,
    })
}

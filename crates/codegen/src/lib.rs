//! Writes the source files of the crate `active-flux-generated`. Only `cargo xtask codegen` uses it.

mod kernel;
mod moments;
mod subcells;
mod table;
mod tokens;
mod triangle;

use active_flux_exact::Var;
use active_flux_scheme::{Stages, basis};
use proc_macro2::TokenStream;
use quote::quote;

use kernel::Kernel;
use tokens::{doc, float};

const HEADER: &str =
    "Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.";

/// The files that depend on no derivation.
const COPIES: [(&str, &str); 5] = [
    ("Cargo.toml", include_str!("../templates/manifest.toml")),
    ("rustfmt.toml", "disable_all_formatting = true\n"),
    ("src/lib.rs", include_str!("../templates/lib.rs")),
    ("src/kernel.rs", include_str!("../templates/kernel.rs")),
    ("src/table.rs", include_str!("../templates/table.rs")),
];

/// One file of the generated crate.
#[derive(Debug, PartialEq, Eq)]
pub struct File {
    /// Relative to the crate's folder, with `/` between the names.
    pub path: String,
    /// The contents.
    pub text: String,
}

/// Derives the scheme in each dimension, and gives all files of the crate that the solver runs.
pub fn solver_files() -> Result<Vec<File>, String> {
    let mut files = Vec::from(COPIES.map(|(path, text)| file(path, text)));
    let along_axis = TokenStream::from_iter([reconstruction(), subcells::constants()]);
    files.extend([
        rust("src/basis.rs", along_axis),
        rust("src/moments.rs", moments::tables()?),
        rust("src/triangle.rs", triangle::functions()),
    ]);
    for dimension in 1..=3 {
        let stages = Stages::active_flux(dimension);
        let stencil = stages.merged();
        let kernel = Kernel::new(&stages, &stencil)?;
        let path = |name: &str| format!("src/{name}_{dimension}d.rs");
        files.push(rust(&path("step"), kernel.to_rust()));
        files.push(rust(&path("table"), table::table(&stencil)));
    }
    Ok(files)
}

/// The factors of the reconstruction along one axis.
fn reconstruction() -> TokenStream {
    let parabolas = Vec::from_iter(basis::parabolas().into_values());
    let forms = doc(&format!(
        "`{}`, `{}` and `{}`.",
        parabolas[0], parabolas[1], parabolas[2]
    ));
    let parabolas = parabolas.iter().map(|parabola| {
        let coefficients = (0..3).map(|power| float(&parabola.coefficient(Var::Xi, power)));
        quote! { [#(#coefficients),*] }
    });
    let weights = basis::simpson();
    let unit = weights[&-1].inverse().expect("a weight is a number");
    let simpson = weights.values().map(|weight| float(&(weight * &unit)));
    quote! {
        /// The Lagrange parabolas of the nodes -1, 0 and 1, by their coefficients of 1, xi and xi²:
        #forms
        pub const LAGRANGE: [[f64; 3]; 3] = [#(#parabolas),*];

        /// The means of those parabolas, as multiples of the first: the weights of Simpson's rule.
        pub const SIMPSON: [f64; 3] = [#(#simpson),*];
    }
}

fn rust(path: &str, items: TokenStream) -> File {
    let tree = syn::parse2(items).expect("the generator writes valid Rust");
    file(path, &prettyplease::unparse(&tree))
}

fn file(path: &str, text: &str) -> File {
    let comment = if path.ends_with(".rs") { "//" } else { "#" };
    File {
        path: path.into(),
        text: format!("{comment} {HEADER}\n\n{text}"),
    }
}

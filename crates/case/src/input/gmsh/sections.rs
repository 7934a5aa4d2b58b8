//! What the sections of a file list, under the file's own numbers.

use std::collections::{BTreeMap, HashMap};

use super::elements::{self, LINE, POINT, TRIANGLE};
use super::scanner::{Binary, Scanner};
use crate::error::{Error, Result};

/// Each line is listed once for each of its groups, so this bounds the memory.
const MAX_GROUPS_OF_CURVE: usize = 100;

#[derive(Default)]
pub(super) struct Sections {
    pub nodes: Vec<(u64, [f64; 3])>,
    pub triangles: Vec<(u64, [u64; 3])>,
    /// Each with one physical group that it is in.
    pub lines: Vec<(u64, [u64; 2], u64)>,
    /// By dimension and number.
    pub names: BTreeMap<(u8, u64), String>,
    pub is_periodic: bool,
    /// The physical groups of each curve, in format 4.
    curves: HashMap<i64, Vec<u64>>,
    /// The physical group of each triangle, in format 2.
    surfaces: Vec<u64>,
    /// The dimension, the number and the type of the unusable element that says most about the file.
    unusable: Option<(u8, u64, i64)>,
}

impl Sections {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let (mut file, scanner, mut version) = (Self::default(), &mut Scanner::new(bytes), None);
        loop {
            let word = scanner.word();
            let name = match (word, version) {
                ([], Some(_)) => break,
                ([b'$', name @ ..], _) if name != b"NOD" => name,
                (_, Some(_)) => return Err(scanner.unexpected(word, "the name of a section")),
                (_, None) => return Err(no_mesh_format()),
            };
            let end = [b"$End", name].concat();
            scanner.line();
            match (name, version) {
                (b"MeshFormat", _) => version = Some(format(scanner)?),
                (b"Nodes" | b"Elements", None) => return Err(no_mesh_format()),
                (b"PhysicalNames", _) => file.read_names(scanner)?,
                (b"Nodes" | b"ParametricNodes", Some(2)) => {
                    file.read_nodes_2(scanner, name != b"Nodes")?
                }
                (b"Elements", Some(2)) => file.read_elements_2(scanner)?,
                (b"Entities", Some(4)) => file.read_entities(scanner)?,
                (b"Nodes", _) => blocks(scanner, |scanner| file.read_nodes_4(scanner))?,
                (b"Elements", _) => blocks(scanner, |scanner| file.read_elements_4(scanner))?,
                (b"PartitionedEntities", _) => {
                    return Err(Error::input("the mesh is cut into partitions")
                        .help("save it without `-part`"));
                }
                _ => {
                    file.is_periodic |= name == b"Periodic";
                    scanner.skip_to(&end);
                }
            }
            match scanner.word() {
                word if word == end => {}
                word => {
                    return Err(scanner.unexpected(
                        word,
                        &format!(
                            "`{:.40}`",
                            String::from_utf8_lossy(&end).escape_debug().to_string()
                        ),
                    ));
                }
            }
        }
        if let Some((_, number, kind)) = file.unusable {
            return Err(elements::refusal(number, kind));
        }
        file.drop_repeats();
        Ok(file)
    }

    /// Format 2 lists a triangle once for each of its physical groups.
    fn drop_repeats(&mut self) {
        if self.surfaces.iter().all(|&group| group == self.surfaces[0]) {
            return;
        }
        let (mut first_groups, mut groups) = (HashMap::new(), self.surfaces.iter());
        self.triangles.retain(|&(_, mut nodes)| {
            nodes.sort_unstable();
            let group = groups.next();
            *first_groups.entry(nodes).or_insert(group) == group
        });
    }

    fn read_names(&mut self, scanner: &mut Scanner) -> Result {
        for _ in 0..scanner.written::<u64>("the number of names")? {
            let dimension = scanner.written("the dimension of a physical group")?;
            let number: i64 = scanner.written("the number of a physical group")?;
            let name = match scanner.line() {
                [b'"', name @ .., b'"'] | name => name,
            };
            // Gmsh passes on the bytes of its input, which on Windows may be Latin-1.
            let name = String::from_utf8(name.to_vec())
                .unwrap_or_else(|_| name.iter().map(|&byte| char::from(byte)).collect());
            if !name.is_empty() {
                self.names.insert((dimension, number.unsigned_abs()), name);
            }
        }
        Ok(())
    }

    fn read_node(&mut self, scanner: &mut Scanner, number: u64) -> Result {
        let mut position = [0.0; 3];
        for coordinate in &mut position {
            *coordinate = scanner.real("a coordinate")?;
            if !coordinate.is_finite() {
                return Err(scanner.damaged(format_args!(
                    "node {number} has the coordinate {coordinate}"
                )));
            }
        }
        self.nodes.push((number, position));
        Ok(())
    }

    fn read_element(
        &mut self,
        scanner: &mut Scanner,
        number: u64,
        kind: i64,
        groups: &[u64],
    ) -> Result {
        let (dimension, count) =
            elements::dimension_and_nodes(kind).ok_or_else(|| elements::refusal(number, kind))?;
        let mut nodes = [0; 3];
        for index in 0..usize::from(count) {
            nodes[index.min(2)] = scanner.count("the number of a node")?;
        }
        match kind {
            POINT => {}
            LINE => self.lines.extend(
                groups
                    .iter()
                    .map(|&group| (number, [nodes[0], nodes[1]], group)),
            ),
            TRIANGLE => self.triangles.push((number, nodes)),
            _ if self
                .unusable
                .is_some_and(|(highest, ..)| highest >= dimension) => {}
            _ => self.unusable = Some((dimension, number, kind)),
        }
        Ok(())
    }

    fn read_nodes_2(&mut self, scanner: &mut Scanner, is_parametric: bool) -> Result {
        let count: u64 = scanner.written("the number of nodes")?;
        scanner.line();
        for _ in 0..count {
            let number = scanner.count("the number of a node")?;
            self.read_node(scanner, number)?;
            if is_parametric {
                let dimension = scanner.integer("the dimension of a node")?;
                scanner.integer("the entity of a node")?;
                skip_reals(scanner, dimension % 3)?;
            }
        }
        Ok(())
    }

    /// A text file has the type and the number of tags with each element, and a binary one before each
    /// run of elements.
    fn read_elements_2(&mut self, scanner: &mut Scanner) -> Result {
        let count: u64 = scanner.written("the number of elements")?;
        scanner.line();
        let (mut kind, mut left_in_run, mut tags) = (0, 0, 0);
        for _ in 0..count {
            while scanner.binary.is_some() && left_in_run == 0 {
                kind = scanner.integer("the type of an element")?;
                left_in_run = scanner.count("a number of elements")?;
                tags = scanner.count("a number of tags")?;
            }
            let number = scanner.count("the number of an element")?;
            match scanner.binary {
                Some(_) => left_in_run -= 1,
                None => {
                    (kind, tags) = (
                        scanner.integer("the type of an element")?,
                        scanner.count("a number of tags")?,
                    )
                }
            }
            let mut group = None;
            for _ in 0..tags {
                group = group.or(Some(scanner.integer("a tag")?.unsigned_abs()));
            }
            self.read_element(
                scanner,
                number,
                kind,
                group.filter(|&group| group > 0).as_slice(),
            )?;
            self.surfaces
                .resize(self.triangles.len(), group.unwrap_or(0));
        }
        Ok(())
    }

    fn read_entities(&mut self, scanner: &mut Scanner) -> Result {
        let mut counts = [0; 4];
        for count in &mut counts {
            *count = scanner.count("a number of entities")?;
        }
        let list = |scanner: &mut Scanner| -> Result<Vec<u64>> {
            let tags = 0..scanner.count("a number of tags")?;
            tags.map(|_| Ok(scanner.integer("a tag")?.unsigned_abs()))
                .collect()
        };
        for (dimension, count) in counts.into_iter().enumerate() {
            for _ in 0..count {
                let entity = scanner.integer("the number of an entity")?;
                skip_reals(scanner, if dimension == 0 { 3 } else { 6 })?;
                let groups = list(scanner)?;
                if dimension == 1 && groups.len() > MAX_GROUPS_OF_CURVE {
                    let cause = format!(
                        "curve {entity} is in more than {MAX_GROUPS_OF_CURVE} physical groups"
                    );
                    return Err(
                        Error::input(cause).help("remove those that the case does not need")
                    );
                } else if dimension == 1 {
                    self.curves.insert(entity, groups);
                }
                if dimension > 0 {
                    list(scanner)?;
                }
            }
        }
        Ok(())
    }

    fn read_nodes_4(&mut self, scanner: &mut Scanner) -> Result<u64> {
        let ([dimension, _, is_parametric], count) = block_header(scanner)?;
        let numbers = (0..count).map(|_| scanner.count("the number of a node"));
        for number in numbers.collect::<Result<Vec<_>>>()? {
            self.read_node(scanner, number)?;
            skip_reals(scanner, if is_parametric == 0 { 0 } else { dimension })?;
        }
        Ok(count)
    }

    fn read_elements_4(&mut self, scanner: &mut Scanner) -> Result<u64> {
        let ([_, entity, kind], count) = block_header(scanner)?;
        let groups = self.curves.get(&entity).cloned().unwrap_or_default();
        for _ in 0..count {
            let number = scanner.count("the number of an element")?;
            self.read_element(scanner, number, kind, &groups)?;
        }
        Ok(count)
    }
}

/// Gives the major version, and tells the scanner how numbers are stored.
fn format(scanner: &mut Scanner) -> Result<u8> {
    let version = match scanner.written("the version")? {
        2.0..=2.2 => 2,
        4.1 => 4,
        other => return Err(unsupported(format!("the file has Gmsh's format {other}"))),
    };
    let is_binary = scanner.written::<u8>("0 for text or 1 for binary")? == 1;
    let width = scanner.written("the size of a number")?;
    scanner.line();
    if !is_binary {
        return Ok(version);
    } else if width != 8 && (width, version) != (4, 4) {
        return Err(scanner.damaged(format_args!("numbers are said to have {width} bytes")));
    }
    let width = if version == 2 { 4 } else { width };
    scanner.binary = Some(Binary {
        is_big_endian: false,
        width,
    });
    let is_big_endian = match scanner.integer("the number 1")? {
        1 => false,
        0x0100_0000 => true,
        _ => {
            return Err(
                scanner.damaged("the number 1 is missing that tells the order of the bytes")
            );
        }
    };
    scanner.binary = Some(Binary {
        is_big_endian,
        width,
    });
    Ok(version)
}

/// Reads a section of format 4. `block` reads one, and gives the number of its items.
fn blocks(scanner: &mut Scanner, mut block: impl FnMut(&mut Scanner) -> Result<u64>) -> Result {
    let (blocks, total) = (
        scanner.count("the number of blocks")?,
        scanner.count("the number of items")?,
    );
    scanner.count("the lowest number")?;
    scanner.count("the highest number")?;
    match (0..blocks).map(|_| block(scanner)).sum::<Result<u64>>()? {
        found if found == total => Ok(()),
        found => Err(scanner.damaged(format_args!(
            "a section ends after {found} items, but its header counts {total}"
        ))),
    }
}

fn block_header(scanner: &mut Scanner) -> Result<([i64; 3], u64)> {
    let mut integer = || scanner.integer("the header of a block");
    Ok((
        [integer()?, integer()?, integer()?],
        scanner.count("the size of a block")?,
    ))
}

fn skip_reals(scanner: &mut Scanner, count: i64) -> Result {
    (0..count).try_for_each(|_| scanner.real("a coordinate").map(drop))
}

fn no_mesh_format() -> Error {
    Error::input("the file does not begin with `$MeshFormat`")
        .help("it must be a mesh in Gmsh's format 2.2 or 4.1, as `gmsh -2 shape.geo` writes it")
}

fn unsupported(cause: String) -> Error {
    Error::input(cause).help("save it with `-format msh41` or `-format msh22`")
}

//! What the sections of a file list, under the file's own numbers.

use std::collections::{BTreeMap, HashMap};

use active_flux_formula::text::{Error, Result};
use itertools::Itertools;

use super::elements::{self, Shape};
use super::scanner::Scanner;

/// Each line is listed once for each of its groups, so this bounds the memory.
const MAX_GROUPS_OF_CURVE: usize = 100;

#[derive(Default)]
pub(super) struct Sections {
    pub nodes: Vec<(u64, [f64; 3])>,
    pub faces: Vec<Face>,
    /// Each with one physical group that it is in.
    pub lines: Vec<(u64, [u64; 2], u64)>,
    /// By dimension and number.
    pub names: BTreeMap<(u8, u64), String>,
    pub links: Vec<Link>,
    /// The physical groups of each curve, in format 4.
    curves: HashMap<i64, Vec<u64>>,
}

/// A triangle or a quadrilateral.
pub(super) struct Face {
    pub number: u64,
    /// A triangle has its last one twice.
    pub corners: [u64; 4],
    pub surface: i64,
    /// One physical group that it is in, or 0.
    pub group: u64,
}

/// A point, a curve or a surface whose mesh is the image of another's.
pub(super) struct Link {
    pub dimension: i64,
    /// Its number, and that of the other.
    pub entities: [i64; 2],
    /// The matrix of the map, if the file has it.
    pub affine: Vec<f64>,
    /// Each of its nodes, with the other's.
    pub nodes: Vec<[u64; 2]>,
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
                (b"Periodic", Some(version)) => file.read_links(scanner, version)?,
                _ => scanner.skip_to(&end),
            }
            let word = scanner.word();
            if word != end {
                let end = end.escape_ascii().to_string();
                return Err(scanner.unexpected(word, &format!("`{end:.40}`")));
            }
        }
        file.drop_repeats();
        Ok(file)
    }

    /// Format 2 lists a face once for each of its physical groups.
    fn drop_repeats(&mut self) {
        if self.faces.iter().map(|face| face.group).all_equal() {
            return;
        }
        let mut first_groups = HashMap::new();
        self.faces.retain(|face| {
            let mut corners = face.corners;
            corners.sort_unstable();
            *first_groups.entry(corners).or_insert(face.group) == face.group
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
                let cause = format!("node {number} has the coordinate {coordinate}");
                return Err(scanner.damaged(cause));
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
        (entity, groups): (i64, &[u64]),
    ) -> Result {
        let (shape, count) = elements::shape_and_nodes(number, kind)?;
        let mut nodes = [0; 5];
        for index in 0..usize::from(count) {
            nodes[index.min(4)] = scanner.count("the number of a node")?;
        }
        let [a, b, c, d, _] = nodes;
        let face = |corners| Face {
            number,
            corners,
            surface: entity,
            group: groups.first().copied().unwrap_or(0),
        };
        match shape {
            Shape::Point => {}
            Shape::Line => (self.lines).extend(groups.iter().map(|&group| (number, [a, b], group))),
            Shape::Triangle => self.faces.push(face([a, b, c, c])),
            Shape::Quadrilateral => self.faces.push(face([a, b, c, d])),
        }
        Ok(())
    }

    fn read_links(&mut self, scanner: &mut Scanner, version: u8) -> Result {
        // Format 2 has this section as text, also in a binary file.
        let binary = scanner.binary;
        scanner.binary = binary.filter(|_| version == 4);
        for _ in 0..scanner.count("the number of periodic links")? {
            let mut integer = || scanner.integer("the header of a periodic link");
            let (dimension, entities) = (integer()?, [integer()?, integer()?]);
            let entries = match version {
                2 => 16 * u64::from(scanner.takes(b"Affine")),
                _ => scanner.count("the size of a matrix")?,
            };
            let affine = (0..entries).map(|_| scanner.real("an entry of a matrix"));
            let affine = affine.try_collect()?;
            let pairs = 0..scanner.count("the number of periodic nodes")?;
            let mut node = || scanner.count("the number of a node");
            let nodes = pairs.map(|_| Ok([node()?, node()?]));
            self.links.push(Link {
                dimension,
                entities,
                affine,
                nodes: nodes.collect::<Result<_>>()?,
            });
        }
        scanner.binary = binary;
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
            if scanner.binary.is_some() {
                left_in_run -= 1;
            } else {
                kind = scanner.integer("the type of an element")?;
                tags = scanner.count("a number of tags")?;
            }
            let mut first_tags = [0; 3];
            for index in 0..tags {
                first_tags[index.min(2) as usize] = scanner.integer("a tag")?;
            }
            let [group, entity, _] = first_tags;
            let group = Some(group.unsigned_abs()).filter(|&group| group > 0);
            self.read_element(scanner, number, kind, (entity, group.as_slice()))?;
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
        let ([dimension, entity, kind], count) = block_header(scanner)?;
        let groups = self.curves.get(&entity).filter(|_| dimension == 1);
        let groups = groups.cloned().unwrap_or_default();
        for _ in 0..count {
            let number = scanner.count("the number of an element")?;
            self.read_element(scanner, number, kind, (entity, &groups))?;
        }
        Ok(count)
    }
}

/// Gives the major version, and tells the scanner how numbers are stored.
fn format(scanner: &mut Scanner) -> Result<u8> {
    let version = match scanner.written("the version")? {
        2.0..=2.2 => 2,
        4.1 => 4,
        other => {
            let error = Error::input(format!("the file has Gmsh's format {other}"));
            return Err(error.help("save it with `-format msh41` or `-format msh22`"));
        }
    };
    let is_binary = scanner.written::<u8>("0 for text or 1 for binary")? == 1;
    let width = scanner.written("the size of a number")?;
    scanner.line();
    if !is_binary {
        return Ok(version);
    } else if width != 8 && (width, version) != (4, 4) {
        return Err(scanner.damaged(format_args!("numbers are said to have {width} bytes")));
    }
    scanner.binary = Some(if version == 2 { 4 } else { width });
    scanner.is_big_endian = match scanner.integer("the number 1")? {
        1 => false,
        0x0100_0000 => true,
        _ => return Err(scanner.damaged("the number 1 is missing that tells the byte order")),
    };
    Ok(version)
}

/// Reads a section of format 4. `block` reads one, and gives the number of its items.
fn blocks(scanner: &mut Scanner, mut block: impl FnMut(&mut Scanner) -> Result<u64>) -> Result {
    let blocks = scanner.count("the number of blocks")?;
    let total = scanner.count("the number of items")?;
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
    let header = [integer()?, integer()?, integer()?];
    Ok((header, scanner.count("the size of a block")?))
}

fn skip_reals(scanner: &mut Scanner, count: i64) -> Result {
    (0..count).try_for_each(|_| scanner.real("a coordinate").map(drop))
}

fn no_mesh_format() -> Error {
    Error::input("the file does not begin with `$MeshFormat`")
        .help("it must be a mesh in Gmsh's format 2.2 or 4.1, as `gmsh -2 shape.geo` writes it")
}

//! Catalogues, such as those of spare parts.

templates! {
    catalog::Catalog,
    catalog_item::CatalogItem,
    catalog_item_realization::CatalogItemRealization,
    catalog_item_structure::CatalogItemStructure,
}

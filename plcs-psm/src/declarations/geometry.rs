//! Shapes, geometric models and their placement.

use super::notation::blocks;

blocks! {
    /// The shape of something, apart from any model of it.
    ItemShapeObject: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + DocumentAssignment ObservationAssignment;
    }

    /// The shape that an item has by itself.
    ItemShape: ItemShapeObject {
        described_element: ref Any [1];
    }

    /// The shape that a component takes in one assembly, as a hose does.
    ContextualItemShape: ItemShapeObject {
        described_element: ref ViewDefinitionRelationship [1];
        shaped_product: ref ProductViewDefinition [1];
    }

    /// Names the link between models that gives a component its shape in an assembly.
    ContextualShapeRepresentation: BaseRootObject {
        contextual_shape: ref ContextualItemShape [1];
        representing_relationship: ref GeometricModelRelationship [1];
        + ObservationAssignment;
    }

    /// A portion of a shape, such as a hole or a face.
    ShapeElement: BaseRootObject {
        description: holds Descriptor [0..*];
        element_name: values LocalizedString [0..*];
        containing_shape: ref ItemShape [1];
        + DocumentAssignment ObservationAssignment ShapeElementRelationship;
    }

    /// Links two portions of shapes.
    ShapeElementRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref ShapeElement [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Names the model that describes a shape or a portion of one.
    ShapeDescriptionAssociation: BaseRootObject {
        description: holds Descriptor [0..*];
        represented_characteristic: ref Any [1];
        representation: ref Any [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Names the model that says where a portion of a shape is.
    ShapePlacementAssociation: ShapeDescriptionAssociation {}

    /// A value that follows from a shape, such as its volume or its centroid.
    ShapeDependentPropertyRepresentation: BaseRootObject {
        description: holds Descriptor [0..*];
        characteristic_type: values LocalizedString [1..*];
        described_element: ref Any [1];
        property_representation: holds PropertyValue [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Geometric elements in one coordinate space.
    GeometricModel: BaseRootObject {
        id: holds Identifier [0..*];
        version_ids: holds Identifier [0..*];
        model_extent: value Double [0..1];
        context_of_items: holds GeometricCoordinateSpace [1];
        items: holds DetailedGeometricModelElement [1..*];
    }

    /// A model whose geometry is in a separate file, such as from CAD.
    ExternalGeometricModel: GeometricModel {
        external_file: ref DigitalFile [1];
    }

    /// A model that only gives positions and orientations.
    GeometricPlacementModel: GeometricModel {}

    /// The dimensions, units and accuracy in which a model's coordinates are given.
    GeometricCoordinateSpace: BaseObject {
        dimension_count: value Integer [1];
        units: refs ExternalUnit [0..*];
        accuracies: holds ValueWithUnit [0..*];
    }

    /// Picks out the element of a model that stands for a portion of a shape.
    GeometricItemSpecificUsage: BaseRootObject {
        description: holds Descriptor [0..*];
        definition: ref Any [1];
        identified_item: holds DetailedGeometricModelElement [1];
        used_model: ref Any [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Picks out such an element by a path through several models.
    ChainBasedGeometricItemSpecificUsage: GeometricItemSpecificUsage {
        nodes: refs GeometricModel [2..*];
        undirected_link: refs GeometricCoordinateSpace | GeometricModelRelationship |
            GeometricModelRelationshipWithTransformation | GeometricRelationshipWithOperatorTransformation |
            GeometricCompositionWithOperatorTransformation | GeometricRelationshipWithPlacementTransformation |
            GeometricCompositionWithPlacementTransformation | GeometricPlacementOperation |
            GeometricOperatorTransformation | GeometricPlacement [0..*] required;
    }

    /// Links two geometric models.
    GeometricModelRelationship: BaseRootObject {
        rep1: ref GeometricModel [1];
        rep2: ref GeometricModel [1];
    }

    /// Links two models whose coordinate spaces differ.
    GeometricModelRelationshipWithTransformation: GeometricModelRelationship {}

    /// Maps one model's space to another's by a matrix and a translation.
    GeometricRelationshipWithOperatorTransformation: GeometricModelRelationshipWithTransformation {
        transformation: ref Any [1];
    }

    /// Maps one model's space to another's by matching two sets of axes.
    GeometricRelationshipWithPlacementTransformation: GeometricModelRelationshipWithTransformation {
        transformation: ref Any [1];
    }

    /// Makes one model a part of another, placed by a matrix and a translation.
    GeometricCompositionWithOperatorTransformation: GeometricRelationshipWithOperatorTransformation {}

    /// Makes one model a part of another, placed by matching sets of axes.
    GeometricCompositionWithPlacementTransformation: GeometricRelationshipWithPlacementTransformation {}

    /// One piece of geometry, such as a point or a direction.
    DetailedGeometricModelElement: BaseObject {
        classified_as: holds Classification [0..*];
    }

    /// A position, by up to three coordinates.
    CartesianPoint: DetailedGeometricModelElement {
        coordinates: values Double [1..3], as coordinates;
    }

    /// A way to point, by two or three components.
    Direction: DetailedGeometricModelElement {
        coordinates: values Double [2..3], as coordinates;
    }

    /// A local set of axes: an origin and two directions.
    AxisPlacement: DetailedGeometricModelElement {
        origin: holds CartesianPoint [1];
        x_axis: holds Direction [1];
        y_axis: holds Direction [1];
    }

    /// A local set of axes in a plane.
    AxisPlacement2d: AxisPlacement {}

    /// A local set of axes in space.
    AxisPlacement3d: AxisPlacement {}

    /// The move that takes one set of axes onto another.
    AxisPlacementMapping: BaseRootObject {
        source: holds AxisPlacement [1];
        target: holds AxisPlacement [1];
        + ObservationAssignment;
    }

    /// A matrix and a translation in a plane.
    CartesianTransformation2d: DetailedGeometricModelElement {
        multiplication_matrix: holds Direction [1..2];
        translation: holds CartesianPoint [1];
    }

    /// A matrix and a translation in space.
    CartesianTransformation3d: DetailedGeometricModelElement {
        multiplication_matrix: holds Direction [1..3];
        translation: holds CartesianPoint [1];
    }

    /// Puts a copy of one model in another.
    GeometricPlacementOperation: DetailedGeometricModelElement {
        source: holds AxisPlacement [1];
        template_definition: ref Any [1];
    }

    /// Puts a copy of a model where a matrix and a translation take it.
    GeometricOperatorTransformation: GeometricPlacementOperation {
        target: ref Any [1];
    }

    /// Puts a copy of a model on a given set of axes.
    GeometricPlacement: GeometricPlacementOperation {
        target: holds AxisPlacement [1];
    }
}

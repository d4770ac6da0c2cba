//! Likelihoods and their distributions.

use super::notation::blocks;

blocks! {
    /// How likely something is, as the value of a property.
    Probability: PropertyValue {}

    /// A likelihood given by a grade, such as remote.
    ProbabilityByName: Probability {
        probability_value: ref ProbabilityNamedValue [1];
    }

    /// One grade on a scale of likelihood.
    ProbabilityNamedValue: BaseRootObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        named_values: holds Proxy [0..*];
    }

    /// A likelihood given as a number.
    ProbabilityNumeric: Probability {
        probability_value: holds ProbabilityNumericValue [1];
    }

    /// The number of a likelihood, from 0 to 1.
    ProbabilityNumericValue: NumericalValue {}

    /// A likelihood that was calculated, with the source and the inputs.
    ProbabilityDerived: ProbabilityNumeric {
        derives_from: holds ProbabilityGenerator [1];
        has_parameter: holds ProbabilityDerivationParameter [1..*];
    }

    /// One input to the calculation of a likelihood.
    ProbabilityDerivationParameter: NumericalValue {}

    /// A source from which likelihoods can be calculated.
    ProbabilityGenerator: PropertyValue {}

    /// How likelihood is spread over a variable's values, with the mean and the variance.
    ProbabilityDistribution: ProbabilityGenerator {
        id: holds Identifier [0..*];
        distribution_name: value String [0..1];
        is_continuous: values LocalizedString [1..*];
        mean: value Double [1];
        variance: value Double [1];
    }

    /// A distribution of a known family, such as Weibull, fixed by its parameters.
    ParameterizedDistribution: ProbabilityDistribution {
        has_parameters: holds ProbabilityDistributionParameter [1..*];
        parameterization_name: values LocalizedString [1..*];
    }

    /// One number that fixes a distribution, such as its shape or its scale.
    ProbabilityDistributionParameter: NumericalValue {}

    /// A distribution that is given as a table.
    DistributionByValue: ProbabilityDistribution {
        defined_function: ref ValueFunction [1];
        distribution_function: values LocalizedString [1..*];
    }

    /// A table of a variable's values and the likelihood at each.
    ValueFunction: BaseRootObject {
        function_element: refs FunctionValuePair [1..*];
        + ObservationAssignment;
    }

    /// One row of such a table.
    FunctionValuePair: BaseRootObject {
        function_value: holds ProbabilityFunctionValue [1];
        variable_value: holds RandomVariable [1];
        + ObservationAssignment;
    }

    /// The variable's value in one row of a distribution's table.
    RandomVariable: NumericalValue {}

    /// The likelihood in one row of a distribution's table.
    ProbabilityFunctionValue: NumericalValue {}
}

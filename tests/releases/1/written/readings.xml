<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <ExternalOwlClass uid="_3">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Cumulative_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_4">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_observation</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_5">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_7">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_8">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Increment_from</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_9">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Meter_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_10">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_11">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#hour</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_12">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_13">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Value_increment</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_14">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Engine_starts</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_15">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#count</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_16">
      <Definition uidRef="_10"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_17">
      <Definition uidRef="_13"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_18">
      <Definition uidRef="_14"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_19">
      <Definition uidRef="_11"/>
    </ExternalUnit>
    <ExternalUnit uid="_20">
      <Definition uidRef="_15"/>
    </ExternalUnit>
    <LifeCycleStage uid="_21">
      <Definition uidRef="_12"/>
    </LifeCycleStage>
    <Organization uid="_22">
      <Id>
        <Identifier uid="_23" id="Z0001" idRoleRef="_7"/>
      </Id>
    </Organization>
    <Part uid="_24">
      <Id>
        <Identifier uid="_25" id="TF-900-A" idContextRef="_22" idRoleRef="_6"/>
      </Id>
      <Versions>
        <ProductVersion uid="_26" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_27" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_28"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_29">
      <Id>
        <Identifier uid="_30" id="00417" idContextRef="_25" idRoleRef="_5"/>
      </Id>
      <Versions>
        <ProductVersion uid="_31" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_32" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_28"/>
              <PropertyValueAssignment uid="_33">
                <AssignedPropertyValues>
                  <PropertyValue uid="_34" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_35" classRef="_3"/>
                    </ClassifiedAs>
                    <Definition uidRef="_16"/>
                    <DateTimeAssignment uid="_36">
                      <ClassifiedAs>
                        <Classification uid="_37" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-05T14:30:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_19"/>
                    <ValueComponent>1523.4</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
              <PropertyValueAssignment uid="_38">
                <AssignedPropertyValues>
                  <PropertyValue uid="_39" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_40" classRef="_3"/>
                    </ClassifiedAs>
                    <Definition uidRef="_16"/>
                    <DateTimeAssignment uid="_41">
                      <ClassifiedAs>
                        <Classification uid="_42" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-19T09:05:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_19"/>
                    <ValueComponent>1526.25</ValueComponent>
                  </PropertyValue>
                  <PropertyValue uid="_43" xsi:type="plcs:NumericalValue">
                    <Definition uidRef="_17"/>
                    <PropertyValueRelationship uid="_44">
                      <ClassifiedAs>
                        <Classification uid="_45" classRef="_8"/>
                      </ClassifiedAs>
                      <Related uidRef="_39"/>
                    </PropertyValueRelationship>
                    <Unit uidRef="_19"/>
                    <ValueComponent>2.85</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_46">
      <Id>
        <Identifier uid="_47" id="00418" idContextRef="_25" idRoleRef="_5"/>
      </Id>
      <Versions>
        <ProductVersion uid="_48" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_49" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_28"/>
              <PropertyValueAssignment uid="_50">
                <AssignedPropertyValues>
                  <PropertyValue uid="_51" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_52" classRef="_9"/>
                    </ClassifiedAs>
                    <Definition uidRef="_18"/>
                    <DateTimeAssignment uid="_53">
                      <ClassifiedAs>
                        <Classification uid="_54" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-19T09:05:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_20"/>
                    <ValueComponent>611.0</ValueComponent>
                  </PropertyValue>
                  <PropertyValue uid="_55" xsi:type="plcs:NumericalValue">
                    <Definition uidRef="_17"/>
                    <PropertyValueRelationship uid="_56">
                      <ClassifiedAs>
                        <Classification uid="_57" classRef="_8"/>
                      </ClassifiedAs>
                      <Related uidRef="_51"/>
                    </PropertyValueRelationship>
                    <Unit uidRef="_20"/>
                    <ValueComponent>1.0</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_58">
      <ProductDesign uidRef="_24"/>
      <IndividualProduct uidRef="_29"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_59">
      <ProductDesign uidRef="_24"/>
      <IndividualProduct uidRef="_46"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_28">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_21"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>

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
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Increment_from</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_7">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_8">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_9">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_10">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Name</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_11">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NSN_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_12">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Meter_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_13">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_14">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#hour</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_15">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Value_increment</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_16">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_17">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Engine_starts</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_18">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#count</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_19">
      <Definition uidRef="_13"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_20">
      <Definition uidRef="_15"/>
    </ExternalPropertyDefinition>
    <ExternalPropertyDefinition uid="_21">
      <Definition uidRef="_17"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_22">
      <Definition uidRef="_14"/>
    </ExternalUnit>
    <ExternalUnit uid="_23">
      <Definition uidRef="_18"/>
    </ExternalUnit>
    <LifeCycleStage uid="_24">
      <Definition uidRef="_16"/>
    </LifeCycleStage>
    <Organization uid="_25">
      <Id>
        <Identifier uid="_26" id="Z0001" idRoleRef="_8"/>
      </Id>
      <Description>
        <Descriptor uid="_27">
          <LocalizedString>Example Aero Engines &amp; Söhne</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_28" classRef="_10"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Organization>
    <Part uid="_29">
      <Id>
        <Identifier uid="_30" id="TF-900-A" idContextRef="_25" idRoleRef="_7"/>
      </Id>
      <Versions>
        <ProductVersion uid="_31" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_32" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_33"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_34">
      <Id>
        <Identifier uid="_35" id="00417" idContextRef="_30" idRoleRef="_6"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_36" classRef="_9"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_37" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_38" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_33"/>
              <PropertyValueAssignment uid="_39">
                <AssignedPropertyValues>
                  <PropertyValue uid="_40" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_41" classRef="_3"/>
                    </ClassifiedAs>
                    <Definition uidRef="_19"/>
                    <DateTimeAssignment uid="_42">
                      <ClassifiedAs>
                        <Classification uid="_43" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-05T14:30:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_22"/>
                    <ValueComponent>1523.4</ValueComponent>
                  </PropertyValue>
                  <PropertyValue uid="_44" xsi:type="plcs:NumericalValue">
                    <Definition uidRef="_20"/>
                    <PropertyValueRelationship uid="_45">
                      <ClassifiedAs>
                        <Classification uid="_46" classRef="_5"/>
                      </ClassifiedAs>
                      <Related uidRef="_40"/>
                    </PropertyValueRelationship>
                    <Unit uidRef="_22"/>
                    <ValueComponent>2.6</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_47">
      <Id>
        <Identifier uid="_48" id="00418" idContextRef="_30" idRoleRef="_6"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_49" classRef="_9"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_50" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_51" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_33"/>
              <PropertyValueAssignment uid="_52">
                <AssignedPropertyValues>
                  <PropertyValue uid="_53" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_54" classRef="_12"/>
                    </ClassifiedAs>
                    <Definition uidRef="_21"/>
                    <DateTimeAssignment uid="_55">
                      <ClassifiedAs>
                        <Classification uid="_56" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-05T14:30:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_23"/>
                    <ValueComponent>611.0</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_57">
      <ProductDesign uidRef="_29"/>
      <IndividualProduct uidRef="_34"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_58">
      <ProductDesign uidRef="_29"/>
      <IndividualProduct uidRef="_47"/>
    </ProductDesignToIndividual>
    <ResourceItem uid="_59">
      <Id>
        <Identifier uid="_60" id="2840-99-555-0101" idRoleRef="_11"/>
      </Id>
    </ResourceItem>
    <ResourceItemRealization uid="_61">
      <Item uidRef="_29"/>
      <ResourceItem uidRef="_59"/>
    </ResourceItemRealization>
    <ViewDefinitionContext uid="_33">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_24"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>

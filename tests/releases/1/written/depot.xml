<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <ExternalOwlClass uid="_3">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_4">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_5">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_6">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_7">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Cumulative_reading</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_8">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_observation</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_9">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_10">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_11">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#hour</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_12">
      <Definition uidRef="_10"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_13">
      <Definition uidRef="_11"/>
    </ExternalUnit>
    <LifeCycleStage uid="_14">
      <Definition uidRef="_9"/>
    </LifeCycleStage>
    <Organization uid="_15">
      <Id>
        <Identifier uid="_16" id="Z0001" idRoleRef="_5"/>
      </Id>
    </Organization>
    <Part uid="_17">
      <Id>
        <Identifier uid="_18" id="TF-900-A" idContextRef="_15" idRoleRef="_4"/>
      </Id>
      <Versions>
        <ProductVersion uid="_19" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_20" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_21"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <Person uid="_22">
      <LastName>O'Neil, Jr</LastName>
      <FirstName>Zoë</FirstName>
    </Person>
    <ProductAsIndividual uid="_23">
      <Id>
        <Identifier uid="_24" id="00417" idContextRef="_18" idRoleRef="_3"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_25" classRef="_6"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_26" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_27" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_21"/>
              <PropertyValueAssignment uid="_28">
                <AssignedPropertyValues>
                  <PropertyValue uid="_29" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_30" classRef="_7"/>
                    </ClassifiedAs>
                    <Definition uidRef="_12"/>
                    <DateTimeAssignment uid="_31">
                      <ClassifiedAs>
                        <Classification uid="_32" classRef="_8"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-05T14:30:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_13"/>
                    <ValueComponent>1523.4</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_33">
      <Id>
        <Identifier uid="_34" id="00418" idContextRef="_18" idRoleRef="_3"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_35" classRef="_6"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_36" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_37" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_21"/>
              <PropertyValueAssignment uid="_38">
                <AssignedPropertyValues>
                  <PropertyValue uid="_39" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_40" classRef="_7"/>
                    </ClassifiedAs>
                    <Definition uidRef="_12"/>
                    <DateTimeAssignment uid="_41">
                      <ClassifiedAs>
                        <Classification uid="_42" classRef="_8"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-07-01T08:05:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_13"/>
                    <ValueComponent>88.0</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_43">
      <ProductDesign uidRef="_17"/>
      <IndividualProduct uidRef="_23"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_44">
      <ProductDesign uidRef="_17"/>
      <IndividualProduct uidRef="_33"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_21">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_14"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>

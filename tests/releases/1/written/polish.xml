<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <ExternalOwlClass uid="_3">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Meter_reading</Class>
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
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_9">
      <Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_10">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#hour</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_11">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_12">
      <Definition uidRef="_9"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_13">
      <Definition uidRef="_10"/>
    </ExternalUnit>
    <LifeCycleStage uid="_14">
      <Definition uidRef="_11"/>
    </LifeCycleStage>
    <Organization uid="_15">
      <Id>
        <Identifier uid="_16" id="Z0001" idRoleRef="_7"/>
      </Id>
    </Organization>
    <Part uid="_17">
      <Id>
        <Identifier uid="_18" id="ŁOŻ-1" idContextRef="_15" idRoleRef="_6"/>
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
    <ProductAsIndividual uid="_22">
      <Id>
        <Identifier uid="_23" id="00001" idContextRef="_18" idRoleRef="_5"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_24" classRef="_8"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_25" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_26" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_21"/>
              <PropertyValueAssignment uid="_27">
                <AssignedPropertyValues>
                  <PropertyValue uid="_28" xsi:type="plcs:NumericalValue">
                    <ClassifiedAs>
                      <Classification uid="_29" classRef="_3"/>
                    </ClassifiedAs>
                    <Definition uidRef="_12"/>
                    <DateTimeAssignment uid="_30">
                      <ClassifiedAs>
                        <Classification uid="_31" classRef="_4"/>
                      </ClassifiedAs>
                      <AssignedDate>2024-03-05T13:30:00Z</AssignedDate>
                    </DateTimeAssignment>
                    <Unit uidRef="_13"/>
                    <ValueComponent>1.523</ValueComponent>
                  </PropertyValue>
                </AssignedPropertyValues>
              </PropertyValueAssignment>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_32">
      <ProductDesign uidRef="_17"/>
      <IndividualProduct uidRef="_22"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_21">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_14"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>

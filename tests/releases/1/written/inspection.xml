<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ActivityActual uid="_1">
      <Id>
        <Identifier uid="_2" id="JOB-311" idRoleRef="_3"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_4" classRef="_5"/>
      </ClassifiedAs>
      <DateTimeAssignment uid="_6">
        <ClassifiedAs>
          <Classification uid="_7" classRef="_8"/>
        </ClassifiedAs>
        <AssignedDate>2024-04-02T07:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <DateTimeAssignment uid="_9">
        <ClassifiedAs>
          <Classification uid="_10" classRef="_11"/>
        </ClassifiedAs>
        <AssignedDate>2024-04-02T11:30:00Z</AssignedDate>
      </DateTimeAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_12">
        <ClassifiedAs>
          <Classification uid="_13" classRef="_14"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_15"/>
      </OrganizationOrPersonInOrganizationAssignment>
      <PropertyValueAssignment uid="_16">
        <AssignedPropertyValues>
          <PropertyValue uid="_17" xsi:type="plcs:NumericalValue">
            <Definition uidRef="_18"/>
            <Unit uidRef="_19"/>
            <ValueComponent>0.35</ValueComponent>
          </PropertyValue>
        </AssignedPropertyValues>
      </PropertyValueAssignment>
    </ActivityActual>
    <ActivityActual uid="_20">
      <Id>
        <Identifier uid="_21" id="JOB-312" idRoleRef="_3"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_22" classRef="_5"/>
      </ClassifiedAs>
      <DateTimeAssignment uid="_23">
        <ClassifiedAs>
          <Classification uid="_24" classRef="_8"/>
        </ClassifiedAs>
        <AssignedDate>2024-05-02T07:00:00Z</AssignedDate>
      </DateTimeAssignment>
    </ActivityActual>
    <ApplicationDomain uid="_25">
      <Definition uidRef="_26"/>
    </ApplicationDomain>
    <ExternalOwlClass uid="_3">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Activity_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_5">
      <Class>https://example.com/acme-rdl#Borescope_inspection</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_8">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_start</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_11">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_end</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_27">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Organization_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_14">
      <Class>https://example.com/acme-rdl#Inspector</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_28">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_29">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_30">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_31">
      <Individual>https://example.com/acme-rdl#Blade_wear</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_32">
      <Individual>https://example.com/acme-rdl#millimetre</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_26">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_33">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalPropertyDefinition uid="_18">
      <Definition uidRef="_31"/>
    </ExternalPropertyDefinition>
    <ExternalUnit uid="_19">
      <Definition uidRef="_32"/>
    </ExternalUnit>
    <LifeCycleStage uid="_34">
      <Definition uidRef="_33"/>
    </LifeCycleStage>
    <Organization uid="_15">
      <Id>
        <Identifier uid="_35" id="EXAMPLE-AIR" idRoleRef="_27"/>
      </Id>
    </Organization>
    <Organization uid="_36">
      <Id>
        <Identifier uid="_37" id="Z0001" idRoleRef="_30"/>
      </Id>
    </Organization>
    <Part uid="_38">
      <Id>
        <Identifier uid="_39" id="TF-900-A" idContextRef="_36" idRoleRef="_29"/>
      </Id>
      <Versions>
        <ProductVersion uid="_40" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_41" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_42"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_43">
      <Id>
        <Identifier uid="_44" id="00417" idContextRef="_39" idRoleRef="_28"/>
      </Id>
      <Versions>
        <ProductVersion uid="_45" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_46" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_42"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <ActivityAssignment uid="_47">
            <AssignedActivity uidRef="_1"/>
          </ActivityAssignment>
          <ActivityAssignment uid="_48">
            <AssignedActivity uidRef="_20"/>
          </ActivityAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_49">
      <Id>
        <Identifier uid="_50" id="00418" idContextRef="_39" idRoleRef="_28"/>
      </Id>
      <Versions>
        <ProductVersion uid="_51" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_52" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_42"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <ActivityAssignment uid="_53">
            <AssignedActivity uidRef="_1"/>
          </ActivityAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_54">
      <ProductDesign uidRef="_38"/>
      <IndividualProduct uidRef="_43"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_55">
      <ProductDesign uidRef="_38"/>
      <IndividualProduct uidRef="_49"/>
    </ProductDesignToIndividual>
    <ViewDefinitionContext uid="_42">
      <ApplicationDomain uidRef="_25"/>
      <LifeCycleStage uidRef="_34"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>

<?xml version="1.0" encoding="UTF-8"?>
<cmn:Uos xmlns:cmn="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common" xmlns:plcs="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer xsi:type="plcs:PlcsDataContainer">
    <ApplicationDomain uid="_1">
      <Definition uidRef="_2"/>
    </ApplicationDomain>
    <Certification uid="_3">
      <Id>
        <Identifier uid="_4" id="ARC-2024-118" idContextRef="_5" idRoleRef="_6"/>
      </Id>
      <Description>
        <Descriptor uid="_7">
          <LocalizedString>Engine release</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_8" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
      <ClassifiedAs>
        <Classification uid="_10" classRef="_11"/>
      </ClassifiedAs>
      <DateTimeAssignment uid="_12">
        <ClassifiedAs>
          <Classification uid="_13" classRef="_14"/>
        </ClassifiedAs>
        <AssignedDate>2024-01-01T00:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <DateTimeAssignment uid="_15">
        <ClassifiedAs>
          <Classification uid="_16" classRef="_17"/>
        </ClassifiedAs>
        <AssignedDate>2024-12-31T23:59:59Z</AssignedDate>
      </DateTimeAssignment>
      <DocumentAssignment uid="_18">
        <AssignedDocument uidRef="_19"/>
      </DocumentAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_20">
        <ClassifiedAs>
          <Classification uid="_21" classRef="_22"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_5"/>
      </OrganizationOrPersonInOrganizationAssignment>
      <StateAssignment uid="_23">
        <AssignedState uidRef="_24"/>
      </StateAssignment>
    </Certification>
    <Document uid="_19">
      <Id>
        <Identifier uid="_25" id="TR-5521" idRoleRef="_26"/>
      </Id>
      <Versions>
        <ProductVersion uid="_27" xsi:type="plcs:DocumentVersion">
          <Id>
            <Identifier uid="_28" id="B" idContextRef="_25" idRoleRef="_29"/>
          </Id>
        </ProductVersion>
      </Versions>
    </Document>
    <ExternalOwlClass uid="_6">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Certification_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_30">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Organization_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_9">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Name</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_11">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Airworthiness_certification</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_14">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_start</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_17">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_end</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_22">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Certifying_organization</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_26">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Document_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_29">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Version_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_31">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_32">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_33">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_34">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_35">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NSN_code</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_36">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_37">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_38">
      <Definition uidRef="_36"/>
    </LifeCycleStage>
    <Organization uid="_5">
      <Id>
        <Identifier uid="_39" id="EXAMPLE-AIR" idRoleRef="_30"/>
      </Id>
      <Description>
        <Descriptor uid="_40">
          <LocalizedString lang="en">Example Air</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_41" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Organization>
    <Organization uid="_42">
      <Id>
        <Identifier uid="_43" id="Z0001" idRoleRef="_33"/>
      </Id>
      <Description>
        <Descriptor uid="_44">
          <LocalizedString>Example Aero Engines &amp; Söhne</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_45" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Organization>
    <Part uid="_46">
      <Id>
        <Identifier uid="_47" id="TF-900-A" idContextRef="_42" idRoleRef="_32"/>
      </Id>
      <Versions>
        <ProductVersion uid="_48" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_49" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_50"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
      <CertificationAssignment uid="_51">
        <AssignedCertification uidRef="_3"/>
      </CertificationAssignment>
    </Part>
    <ProductAsIndividual uid="_52">
      <Id>
        <Identifier uid="_53" id="00417" idContextRef="_47" idRoleRef="_31"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_54" classRef="_34"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_55" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_56" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_50"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <CertificationAssignment uid="_57">
            <AssignedCertification uidRef="_3"/>
          </CertificationAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_58">
      <ProductDesign uidRef="_46"/>
      <IndividualProduct uidRef="_52"/>
    </ProductDesignToIndividual>
    <ResourceItem uid="_59">
      <Id>
        <Identifier uid="_60" id="2840-99-555-0101" idRoleRef="_35"/>
      </Id>
    </ResourceItem>
    <ResourceItemRealization uid="_61">
      <Item uidRef="_46"/>
      <ResourceItem uidRef="_59"/>
    </ResourceItemRealization>
    <StateAssertion uid="_62">
      <AssertedState uidRef="_24"/>
      <ConformanceState uidRef="_63"/>
    </StateAssertion>
    <StateDefinition uid="_63">
      <Definition uidRef="_37"/>
    </StateDefinition>
    <StateObserved uid="_24"/>
    <ViewDefinitionContext uid="_50">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_38"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>

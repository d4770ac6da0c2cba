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
      <StateAssignment uid="_25">
        <AssignedState uidRef="_26"/>
      </StateAssignment>
    </Certification>
    <Document uid="_19">
      <Id>
        <Identifier uid="_27" id="TR-5521" idRoleRef="_28"/>
      </Id>
      <Versions>
        <ProductVersion uid="_29" xsi:type="plcs:DocumentVersion">
          <Id>
            <Identifier uid="_30" id="B" idContextRef="_27" idRoleRef="_31"/>
          </Id>
        </ProductVersion>
      </Versions>
    </Document>
    <Document uid="_32">
      <Id>
        <Identifier uid="_33" id="FCB-1" idRoleRef="_28"/>
      </Id>
      <Description>
        <Descriptor uid="_34">
          <LocalizedString>Fault code reference book</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_35" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Document>
    <ExternalItem uid="_36">
      <Id>
        <Identifier uid="_37" id="FM0009" idContextRef="_38" idRoleRef="_39"/>
      </Id>
      <Source uidRef="_32"/>
    </ExternalItem>
    <ExternalOwlClass uid="_6">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Certification_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_40">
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
    <ExternalOwlClass uid="_28">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Document_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_31">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Version_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_41">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serial_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_42">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Part_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_43">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NCAGE_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_44">
      <Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_45">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#NSN_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_46">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Date_actual_occurrence</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_47">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Actual_observer</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_48">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#State_definition_identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_49">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fault_state_assignment</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_39">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Identification_code</Class>
    </ExternalOwlClass>
    <ExternalOwlClass uid="_50">
      <Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fault_state</Class>
    </ExternalOwlClass>
    <ExternalOwlObject uid="_2">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Product_life_cycle_support</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_51">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Support_stage</Individual>
    </ExternalOwlObject>
    <ExternalOwlObject uid="_52">
      <Individual>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Serviceable</Individual>
    </ExternalOwlObject>
    <LifeCycleStage uid="_53">
      <Definition uidRef="_51"/>
    </LifeCycleStage>
    <Organization uid="_5">
      <Id>
        <Identifier uid="_54" id="EXAMPLE-AIR" idRoleRef="_40"/>
      </Id>
      <Description>
        <Descriptor uid="_55">
          <LocalizedString lang="en">Example Air</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_56" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Organization>
    <Organization uid="_38">
      <Id>
        <Identifier uid="_57" id="Z0001" idRoleRef="_43"/>
      </Id>
      <Description>
        <Descriptor uid="_58">
          <LocalizedString>Example Aero Engines &amp; Söhne</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_59" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
      </Description>
    </Organization>
    <Part uid="_60">
      <Id>
        <Identifier uid="_61" id="TF-900-A" idContextRef="_38" idRoleRef="_42"/>
      </Id>
      <Versions>
        <ProductVersion uid="_62" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_63" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_64"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
      <CertificationAssignment uid="_65">
        <AssignedCertification uidRef="_3"/>
      </CertificationAssignment>
    </Part>
    <Part uid="_66">
      <Id>
        <Identifier uid="_67" id="FP-12" idContextRef="_38" idRoleRef="_42"/>
      </Id>
      <Versions>
        <ProductVersion uid="_68" xsi:type="plcs:PartVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="_69" xsi:type="plcs:PartViewDefinition">
              <InitialContext uidRef="_64"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </Part>
    <ProductAsIndividual uid="_70">
      <Id>
        <Identifier uid="_71" id="00417" idContextRef="_61" idRoleRef="_41"/>
      </Id>
      <ClassifiedAs>
        <Classification uid="_72" classRef="_44"/>
      </ClassifiedAs>
      <Versions>
        <ProductVersion uid="_73" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_74" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_64"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <CertificationAssignment uid="_75">
            <AssignedCertification uidRef="_3"/>
          </CertificationAssignment>
          <StateAssignment uid="_76">
            <AssignedState uidRef="_77"/>
          </StateAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductAsIndividual uid="_78">
      <Id>
        <Identifier uid="_79" id="00417" idContextRef="_67" idRoleRef="_41"/>
      </Id>
      <Versions>
        <ProductVersion uid="_80" xsi:type="plcs:ProductAsRealized">
          <ViewDefinitions>
            <ProductViewDefinition uid="_81" xsi:type="plcs:ProductAsIndividualView">
              <InitialContext uidRef="_64"/>
            </ProductViewDefinition>
          </ViewDefinitions>
          <StateAssignment uid="_82">
            <ClassifiedAs>
              <Classification uid="_83" classRef="_49"/>
            </ClassifiedAs>
            <AssignedState uidRef="_84"/>
          </StateAssignment>
        </ProductVersion>
      </Versions>
    </ProductAsIndividual>
    <ProductDesignToIndividual uid="_85">
      <ProductDesign uidRef="_60"/>
      <IndividualProduct uidRef="_70"/>
    </ProductDesignToIndividual>
    <ProductDesignToIndividual uid="_86">
      <ProductDesign uidRef="_66"/>
      <IndividualProduct uidRef="_78"/>
    </ProductDesignToIndividual>
    <ResourceItem uid="_87">
      <Id>
        <Identifier uid="_88" id="2840-99-555-0101" idRoleRef="_45"/>
      </Id>
    </ResourceItem>
    <ResourceItemRealization uid="_89">
      <Item uidRef="_60"/>
      <ResourceItem uidRef="_87"/>
    </ResourceItemRealization>
    <SetMembership uid="_90">
      <Member uidRef="_36"/>
      <OfSet uidRef="_50"/>
    </SetMembership>
    <StateAssertion uid="_91">
      <AssertedState uidRef="_24"/>
      <ConformanceState uidRef="_92"/>
    </StateAssertion>
    <StateAssertion uid="_93">
      <AssertedState uidRef="_26"/>
      <ConformanceState uidRef="_92"/>
    </StateAssertion>
    <StateAssertion uid="_94">
      <AssertedState uidRef="_77"/>
      <ConformanceState uidRef="_92"/>
      <DateTimeAssignment uid="_95">
        <ClassifiedAs>
          <Classification uid="_96" classRef="_46"/>
        </ClassifiedAs>
        <AssignedDate>2024-03-05T16:10:00Z</AssignedDate>
      </DateTimeAssignment>
    </StateAssertion>
    <StateAssertion uid="_97">
      <AssertedState uidRef="_84"/>
      <ConformanceState uidRef="_98"/>
    </StateAssertion>
    <StateDefinition uid="_92">
      <Definition uidRef="_52"/>
    </StateDefinition>
    <StateDefinition uid="_98">
      <Definition uidRef="_36"/>
    </StateDefinition>
    <StateObserved uid="_24"/>
    <StateObserved uid="_26"/>
    <StateObserved uid="_77">
      <Description>
        <Descriptor uid="_99">
          <LocalizedString>After-flight check</LocalizedString>
          <ClassifiedAs>
            <Classification uid="_100" classRef="_9"/>
          </ClassifiedAs>
        </Descriptor>
        <Descriptor uid="_101">
          <LocalizedString>Oil loss &lt; 0.1 l/h</LocalizedString>
        </Descriptor>
      </Description>
      <DateTimeAssignment uid="_102">
        <ClassifiedAs>
          <Classification uid="_103" classRef="_46"/>
        </ClassifiedAs>
        <AssignedDate>2024-03-05T15:00:00Z</AssignedDate>
      </DateTimeAssignment>
      <OrganizationOrPersonInOrganizationAssignment uid="_104">
        <ClassifiedAs>
          <Classification uid="_105" classRef="_47"/>
        </ClassifiedAs>
        <AssignedEntity uidRef="_5"/>
      </OrganizationOrPersonInOrganizationAssignment>
    </StateObserved>
    <StateObserved uid="_84">
      <Id>
        <Identifier uid="_106" id="OBS-0042" idRoleRef="_48"/>
      </Id>
    </StateObserved>
    <ViewDefinitionContext uid="_64">
      <ApplicationDomain uidRef="_1"/>
      <LifeCycleStage uidRef="_53"/>
    </ViewDefinitionContext>
  </DataContainer>
</cmn:Uos>
